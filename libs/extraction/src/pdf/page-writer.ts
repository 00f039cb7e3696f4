import type { SectionWriter } from '../sections/section-writer';
import { blocksOf, blockText } from './blocks';
import type { Line } from './lines';

/** A title page or a table of contents says little about the size of the body text. */
const PAGES_AHEAD = 8;
const HEADING_SCALE = 1.15;

/** Writes pages, with text that is clearly larger than the body as headings. */
export class PageWriter {
  private readonly charactersBySize = new Map<number, number>();
  private readonly held: { page: number; lines: Line[] }[] = [];

  constructor(private readonly writer: SectionWriter) {}

  add(page: number, lines: Line[]): void {
    for (const { size, text } of lines) {
      this.charactersBySize.set(size, (this.charactersBySize.get(size) ?? 0) + text.length);
    }
    if (this.held.push({ page, lines }) > PAGES_AHEAD) this.writeNext();
  }

  end(): void {
    while (this.held.length > 0) this.writeNext();
  }

  private writeNext(): void {
    const next = this.held.shift();
    if (!next) return;
    const [bodySize] = [...this.charactersBySize].reduce((most, entry) => (entry[1] > most[1] ? entry : most), [0, 0]);
    const pageText = next.lines.map(({ text }) => text.toLowerCase()).join('\n');
    this.writer.startPage(next.page);
    for (const block of blocksOf(next.lines)) {
      const text = blockText(block, pageText);
      const size = block[0]?.size ?? 0;
      const standsOut = size >= bodySize * HEADING_SCALE && block.length <= 3 && !block.some(({ isRow }) => isRow);
      if (standsOut && /\p{L}{2}/u.test(text) && !/[.,;。]$/.test(text)) this.writer.heading(-size, text);
      else this.writer.paragraph(text);
    }
  }
}
