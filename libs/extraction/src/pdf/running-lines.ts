import type { Line } from './lines';

/** The share of a page's height, at its top and its foot, that holds headers and footers. */
const MARGIN = 0.08;
const PAGE_NUMBER = /^(?:page |[-–] )?(\d{1,5})(?: ?(?:of|\/) ?\d{1,5}| [-–])?$/i;

/** Takes out page numbers, and each header or footer after its first appearance. */
export class RunningLines {
  private readonly seen = new Set<string>();

  strip(lines: Line[], page: number, [, bottom = 0, , top = 0]: number[]): Line[] {
    const margin = (top - bottom) * MARGIN;
    return lines.filter(({ text, y }, index) => {
      const isInMargin = y >= bottom && (y < bottom + margin || y > top - margin);
      const isOutermost = index === 0 || index === lines.length - 1;
      if ((isInMargin || isOutermost) && lines.length > 1 && Number(PAGE_NUMBER.exec(text)?.[1]) === page) return false;
      if (!isInMargin) return true;
      const key = `${Math.round(y)} ${text}`;
      const isRepeat = this.seen.has(key);
      this.seen.add(key);
      return !isRepeat;
    });
  }
}
