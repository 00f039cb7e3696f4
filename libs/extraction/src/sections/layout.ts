import type { SectionWriter } from './section-writer';

/** A cell that holds more than this is a frame for a page's text, and its paragraphs stay apart. */
const MAX_CELL_LENGTH = 500;

/** Keeps a table row on one line, whatever blocks its cells are made of. */
export class Layout {
  private cellDepth = 0;
  private cellLength = 0;
  private cellsInRow = 0;
  /** Written with the next text, so that a value after empty cells stays in its column. */
  private barsOwed = 0;

  constructor(private readonly writer: SectionWriter) {}

  write(text: string): void {
    if (text === '') return;
    if (this.barsOwed > 0) {
      this.writer.gap(' ');
      this.writer.write('| '.repeat(this.barsOwed));
      this.barsOwed = 0;
    }
    this.cellLength += text.length;
    this.writer.write(text);
  }

  gap(gap: ' ' | '\n' | '\n\n'): void {
    this.writer.gap(this.cellDepth > 0 && this.cellLength <= MAX_CELL_LENGTH ? ' ' : gap);
  }

  table(): void {
    this.barsOwed = 0;
    this.writer.gap('\n\n');
  }

  row(): void {
    [this.cellsInRow, this.barsOwed] = [0, 0];
    this.writer.gap('\n');
  }

  openCell(): void {
    this.cellDepth++;
    this.cellLength = 0;
    if (this.cellsInRow++ > 0) this.barsOwed++;
  }

  closeCell(): void {
    this.cellDepth--;
  }
}
