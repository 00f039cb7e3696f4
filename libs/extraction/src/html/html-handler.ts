import { faults } from '../faults';
import { Layout } from '../sections/layout';
import type { SectionWriter } from '../sections/section-writer';
import { BOXES, isUnread, LINES, LISTS, PARAGRAPHS } from './elements';

/** Old pages leave thousands of tags unclosed. Beyond this the parser's stack makes every tag slow. */
const MAX_DEPTH = 5000;

/** Turns the events of htmlparser2 into text. */
export class HtmlHandler {
  title: string | undefined;
  private readonly layout: Layout;
  private depth = 0;
  private unreadFrom: number | undefined;
  private preformatted = 0;
  /** The next number of each open list, or undefined for bullets. */
  private readonly lists: (number | undefined)[] = [];
  private marker = '';
  /** The title or heading that is being read. */
  private caption: { name: string; text: string } | undefined;
  private afterBreak = false;

  constructor(private readonly writer: SectionWriter) {
    this.layout = new Layout(writer);
  }

  onopentag(name: string, attributes: Record<string, string | undefined>): void {
    if (++this.depth > MAX_DEPTH) throw faults.deepNesting();
    if (this.unreadFrom === undefined && isUnread(name, attributes)) this.unreadFrom = this.depth;
    if (this.unreadFrom !== undefined) return;
    if (/^(h[1-6]|title)$/.test(name)) {
      this.endCaption();
      this.caption = { name, text: '' };
      return;
    }
    // A heading that is never closed must not swallow the page.
    if (this.caption?.text.trim() && (name === 'p' || name === 'table' || LISTS.has(name))) this.endCaption();
    this.separate(name);
    if (name === 'br') {
      if (this.afterBreak) this.layout.gap('\n\n');
      this.afterBreak = true;
    } else if (name === 'pre') this.preformatted++;
    else if (name === 'td' || name === 'th') this.layout.openCell();
    else if (name === 'li') this.marker = this.nextMarker();
    else if (LISTS.has(name))
      this.lists.push(name === 'ol' ? Number(/^\d{1,9}/.exec(attributes.start ?? '')?.[0] ?? 1) : undefined);
    // Without a mark, 10<sup>2</sup> would read as 102.
    else if (name === 'sup' && !this.caption) this.marker += '^';
  }

  onclosetag(name: string): void {
    const wasUnread = this.unreadFrom !== undefined;
    if (this.unreadFrom === this.depth--) this.unreadFrom = undefined;
    if (wasUnread) return;
    if (name === this.caption?.name) this.endCaption();
    else if (name === 'pre') this.preformatted--;
    else if (name === 'td' || name === 'th') this.layout.closeCell();
    else if (name === 'li' || name === 'sup') this.marker = '';
    else if (LISTS.has(name)) this.lists.pop();
    this.separate(name);
  }

  ontext(text: string): void {
    if (this.unreadFrom !== undefined) return;
    if (this.caption) this.caption.text += text;
    else if (this.preformatted > 0) this.write(text);
    else {
      const spaced = text.replace(/[ \t\r\n\f\u00a0]+/g, ' ');
      if (spaced.startsWith(' ')) this.layout.gap(' ');
      this.write(spaced.replace(/^ | $/g, ''));
      if (spaced.endsWith(' ')) this.layout.gap(' ');
    }
  }

  private write(text: string): void {
    if (text === '') return;
    const isOrdinal = this.marker === '^' && !/^[-−+]?\d/.test(text);
    this.layout.write(isOrdinal ? text : this.marker + text);
    [this.marker, this.afterBreak] = ['', false];
  }

  private separate(name: string): void {
    if (this.caption && (name === 'br' || PARAGRAPHS.has(name))) this.caption.text += ' ';
    if (name === 'table') this.layout.table();
    else if (name === 'tr') this.layout.row();
    else if (name === 'li' || LINES.has(name)) this.layout.gap('\n');
    else if (PARAGRAPHS.has(name) || LISTS.has(name)) this.layout.gap(this.lists.length > 0 ? '\n' : '\n\n');
    else if (BOXES.has(name)) this.layout.gap(' ');
  }

  private nextMarker(): string {
    const number = this.lists.at(-1);
    if (number === undefined) return '- ';
    this.lists[this.lists.length - 1] = number + 1;
    return `${number}. `;
  }

  private endCaption(): void {
    if (!this.caption) return;
    const { name, text } = this.caption;
    this.caption = undefined;
    if (name === 'title') this.title ??= text;
    // Documentation sites end each heading with a link to itself.
    else this.writer.heading(Number(name[1]), text.replace(/¶\s*$/, ''));
  }
}
