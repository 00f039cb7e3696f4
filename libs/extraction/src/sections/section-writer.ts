import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Section } from '@edgeai/schemas';
import { faults } from '../faults';
import { cleanLine, cleanText } from './clean-text';
import { cutPoint } from './cut-point';
import { Outline } from './outline';

export type OnSections = (sections: Section[], fractionDone: number) => void;

const MAX_SECTION_LENGTH = 16_000;
/** Anything longer is a paragraph in a heading's style. */
const MAX_HEADING_LENGTH = 200;
const BATCH_LENGTH = 64_000;
const MAX_CHARACTERS = 60_000_000;
/** Each section repeats its path, so a file of tiny sections could otherwise swamp the parent. */
const MAX_SECTIONS = 500_000;
/** From the weakest to the strongest. */
const GAPS = ['', ' ', '\n', '\n\n'] as const;
type Gap = (typeof GAPS)[number];

/** Takes the text of any reader as it comes, and hands it on as batches of clean sections of bounded size. */
export class SectionWriter {
  private readonly outline = new Outline((text, page) => this.add(text, page));
  private text = '';
  private pendingGap: Gap = '';
  private page: number | undefined;
  private batch: Section[] = [];
  private batchLength = 0;
  private readonly total = { characters: 0, sections: 0 };
  private fractionDone = 0;
  private fractionSent = 0;

  constructor(private readonly onSections: OnSections) {}

  write(text: string): void {
    if (text === '') return;
    if (this.text !== '') this.text += this.pendingGap;
    this.pendingGap = '';
    for (let at = 0; at < text.length; at += BATCH_LENGTH) {
      this.text += text.slice(at, at + BATCH_LENGTH);
      if (this.text.length > BATCH_LENGTH) this.drain();
    }
  }

  /** Of several gaps with no text between them, the strongest counts. */
  gap(gap: Gap): void {
    if (GAPS.indexOf(gap) > GAPS.indexOf(this.pendingGap)) this.pendingGap = gap;
  }

  paragraph(text: string): void {
    this.gap('\n\n');
    this.write(text);
    this.gap('\n\n');
  }

  /** Levels are only compared: a heading closes those of its own or a higher number. */
  heading(level: number, raw: string): void {
    const text = raw.length > MAX_SECTION_LENGTH ? raw : cleanLine(raw);
    if (text.length > MAX_HEADING_LENGTH) this.paragraph(text);
    else if (text !== '') {
      this.endSection();
      this.outline.enter(level, text, this.page);
    }
  }

  startPage(page: number): void {
    this.endSection();
    this.page = page;
  }

  /** Also lets the event loop turn, without which the batches would pile up unsent. */
  async progress(fractionDone: number): Promise<void> {
    if (fractionDone >= 1) return;
    this.fractionDone = fractionDone;
    if (this.batch.length > 0 && fractionDone - this.fractionSent >= 0.05) this.send();
    await nextTurn();
  }

  /** For when the reader has written everything. */
  isEmpty(): boolean {
    this.flush();
    return this.total.sections === 0;
  }

  end(): void {
    this.flush();
    this.fractionDone = 1;
    this.send();
  }

  private flush(): void {
    this.endSection();
    this.outline.leave(-Infinity);
  }

  private drain(): void {
    // The next write may complete a surrogate pair or a CRLF.
    const end = this.text.length - (/[\r\ud800-\udbff]/.test(this.text.slice(-1)) ? 1 : 0);
    this.text = this.addFullSections(cleanText(this.text.slice(0, end))) + this.text.slice(end);
  }

  private endSection(): void {
    if (this.text !== '') this.add(this.addFullSections(cleanText(this.text)), this.page);
    this.text = '';
  }

  /** Returns the rest, which fits one section. */
  private addFullSections(text: string): string {
    let rest = text;
    while (rest.length > MAX_SECTION_LENGTH) {
      const cut = cutPoint(rest, MAX_SECTION_LENGTH);
      this.add(rest.slice(0, cut), this.page);
      rest = rest.slice(cut);
    }
    return rest;
  }

  private add(untrimmed: string, page: number | undefined): void {
    const text = untrimmed.trim();
    if (text === '') return;
    if ((this.total.characters += text.length) > MAX_CHARACTERS)
      throw faults.tooMuch(MAX_CHARACTERS, 'characters of text');
    if (++this.total.sections > MAX_SECTIONS) throw faults.tooMuch(MAX_SECTIONS, 'sections');
    const heading = this.outline.deliver();
    if (this.batchLength + heading.length + text.length > BATCH_LENGTH) this.send();
    this.batch.push({ ...(heading !== '' && { heading }), ...(page !== undefined && { page }), text });
    this.batchLength += heading.length + text.length;
  }

  private send(): void {
    this.onSections(this.batch, this.fractionDone);
    [this.batch, this.batchLength, this.fractionSent] = [[], 0, this.fractionDone];
  }
}
