import type { SectionWriter } from '../sections/section-writer';
import { plainInline } from './plain-inline';

const FENCE = /^[ \t]*(?:(?:[-*+]|\d{1,9}[.)]) +)?(`{3,}(?=[^`]*$)|~{3,})(.*)/;
const ATX_HEADING = /^ {0,3}(#{1,6})(?:[ \t]|$)/;
const UNDERLINE = /^ {0,3}(=+|-{2,})$/;
const NOT_A_PARAGRAPH = /^( {4}|\t| {0,3}([>|<]|([-*+]|\d{1,9}[.)])[ \t]))/;

/**
 * Finds the headings of Markdown, a line at a time. A full parser holds the whole file as tokens, and drops what it
 * takes for markup: link definitions, surplus table cells, and anything nested too deeply.
 */
export class MarkdownBlocks {
  /** The first heading, if it is of the first level and nothing comes before it. */
  title: string | undefined;
  private isAtStart = true;
  private fence: string | undefined;
  /** The first line of a paragraph, which the next line may turn into a heading. */
  private held: string | undefined;
  private inBlock = false;

  constructor(private readonly writer: SectionWriter) {}

  read(untrimmed: string): void {
    const line = untrimmed.trimEnd();
    if (this.fence !== undefined) this.readCode(line, this.fence);
    else if (this.held !== undefined && UNDERLINE.test(line)) {
      const text = this.held;
      this.held = undefined;
      this.heading(line.endsWith('=') ? 1 : 2, text);
    } else {
      this.release();
      this.readProse(line);
    }
  }

  /** Writes the line that was held back. */
  release(): void {
    if (this.held !== undefined) this.write(plainInline(this.held));
    this.held = undefined;
  }

  private readCode(line: string, fence: string): void {
    const marks = line.trimStart();
    if (marks.startsWith(fence) && !/[^`~]/.test(marks)) {
      this.fence = undefined;
      this.endBlock();
    } else if (line === '') this.writer.gap('\n\n');
    else this.write(line);
  }

  private readProse(line: string): void {
    const [, fence, label = ''] = FENCE.exec(line) ?? [];
    const atx = ATX_HEADING.exec(line);
    if (fence !== undefined) {
      this.fence = fence;
      this.endBlock();
      // One word names the language. More are something the user wrote.
      if (/\s/.test(label.trim())) this.write(label);
    } else if (atx?.[1] !== undefined) this.heading(atx[1].length, line.slice(atx[0].length).replace(/[ \t]#+$/, ''));
    else if (!/[^-*_ \t]/.test(line) && (line === '' || line.length >= 3)) this.endBlock();
    else if (line.includes('|') && line.includes('--') && !/[^-|: \t]/.test(line)) this.writer.gap('\n');
    else if (this.inBlock || NOT_A_PARAGRAPH.test(line)) this.write(plainInline(line));
    else this.held = line;
  }

  private heading(level: number, marked: string): void {
    const text = plainInline(marked);
    if (this.isAtStart && level === 1) this.title = text;
    this.isAtStart = false;
    this.writer.heading(level, text);
    this.endBlock();
  }

  private write(line: string): void {
    this.writer.write(line);
    this.writer.gap('\n');
    [this.inBlock, this.isAtStart] = [true, false];
  }

  private endBlock(): void {
    this.writer.gap('\n\n');
    this.inBlock = false;
  }
}
