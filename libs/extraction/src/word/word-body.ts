import { Layout } from '../sections/layout';
import type { SectionWriter } from '../sections/section-writer';
import type { Numbering } from './numbering';
import type { Paragraph } from './paragraphs';
import { BODY_LEVEL, type Role } from './styles';

interface Definitions {
  inherited: (own: Role) => Role;
  numbering: Numbering;
  notes: Map<string, string>;
}

/** Writes the main part of a Word file. A note follows the paragraph, list or table that cites it. */
export class WordBody {
  /** The first paragraph in the Title style. */
  title: string | undefined;
  private readonly layout: Layout;
  private notesCited = 0;
  private readonly notesOfParagraph: string[] = [];
  private readonly notesDue: string[] = [];
  private tableDepth = 0;
  private inList = false;

  constructor(
    private readonly writer: SectionWriter,
    private readonly definitions: Definitions,
  ) {
    this.layout = new Layout(writer);
  }

  open(name: string): void {
    if (name === 'tbl') {
      this.tableDepth++;
      this.layout.table();
    } else if (name === 'tr') this.layout.row();
    else if (name === 'tc') this.layout.openCell();
  }

  close(name: string): void {
    if (name === 'tbl') {
      this.layout.table();
      if (--this.tableDepth === 0) this.writeNotes();
    } else if (name === 'tc') this.layout.closeCell();
    else if (name === 'body') this.writeNotes();
  }

  note(key: string): string {
    const text = this.definitions.notes.get(key);
    if (text === undefined) return '';
    const mark = `[${++this.notesCited}]`;
    this.notesOfParagraph.push(`${mark} ${text.trim()}`);
    return mark;
  }

  paragraph({ role, text }: Paragraph): void {
    const { level = BODY_LEVEL, list = '0', listLevel = 0 } = this.definitions.inherited(role);
    const isItem = list !== '0';
    const label = isItem ? this.definitions.numbering.next(list, listLevel) : '';
    if (text.trim() === '') return;
    const continuesList = isItem && this.inList;
    const isHeading = level < BODY_LEVEL;
    if (isHeading || (!continuesList && this.tableDepth === 0)) this.writeNotes();
    if (isHeading) {
      if (level === 0) this.title ??= text;
      this.writer.heading(level, label === '-' ? text : `${label} ${text}`);
    } else {
      this.layout.gap(continuesList ? '\n' : '\n\n');
      this.layout.write(`${label} ${text.trim()}`.trimStart());
    }
    this.inList = isItem && !isHeading;
    this.notesDue.push(...this.notesOfParagraph.splice(0));
  }

  private writeNotes(): void {
    if (this.notesDue.length > 0) this.writer.paragraph(this.notesDue.splice(0).join('\n'));
  }
}
