import type { Line } from './lines';

/** The share of a page's height, at its top and its foot, that can hold a header or a footer. */
const MARGIN = 0.12;
const PAGE_NUMBER = /^(?:page |[-–] )?(\d{1,5})(?: ?(?:of|\/) ?\d{1,5}| [-–])?$/i;
const NUMBER_AT_AN_END = /^\d{1,5}(?= \|)|(?<=\| |page )\d{1,5}(?=(?: ?(?:of|\/) ?\d{1,5})?$)/i;

/** The highest and the lowest line, if they are in the margin and stand apart from the text. */
function marginLines(lines: Line[], [, bottom = 0, , top = 0]: number[]): Line[] {
  const upwards = lines.toSorted((one, other) => one.y - other.y);
  const margin = (top - bottom) * MARGIN;
  return [upwards, upwards.toReversed()].flatMap(([line, next]) => {
    if (!line || (next && Math.abs(line.y - next.y) < line.size * 2)) return [];
    return Math.min(Math.abs(line.y - bottom), Math.abs(top - line.y)) < margin ? [line] : [];
  });
}

/** Takes out page numbers, and each header or footer after its first appearance. */
export class RunningLines {
  private readonly seen = new Set<string>();

  strip(lines: Line[], page: number, view: number[]): Line[] {
    const running = marginLines(lines, view).filter(({ text, y }) => {
      if (Number(PAGE_NUMBER.exec(text)?.[1]) <= page) return true;
      // A number that keeps step with the pages does not make a header new.
      const key = `${Math.round(y)} ${text.replace(NUMBER_AT_AN_END, (number) => String(Number(number) - page))}`;
      const isRepeat = this.seen.has(key);
      this.seen.add(key);
      return isRepeat;
    });
    return lines.filter((line) => !running.includes(line));
  }
}
