const ADDRESS = /^(?:https?:\/\/|www\.)|\w@[\w.-]{1,60}\.[a-z]{2}/;
const PHONE =
  /(?<![\w:])(?:\+\d[\d ().-]{6,16}\d{2}(?![\w:])|(?:\(\d{3}\) ?|\d{3}[ .-])\d{3}[ .-]\d{4}\b|\d{3}-\d{4}\b(?! ?[ap]m))/g;

export interface Extent {
  start: number;
  end: number;
}

/** A text as written and as the rules see it. The two have the same length, so a position holds in both. */
export class Message {
  readonly written: string;
  /** Lower-case ASCII, with `_` for other letters and for addresses and phone numbers. */
  readonly plain: string;

  constructor(text: string) {
    const mask = (found: string): string => '_'.repeat(found.length);
    this.written = text.replace(/\s+/g, ' ').trim();
    this.plain = this.written
      .replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase())
      .replace(/[\u2010-\u2015\u2212]/g, '-')
      .replace(/[\u2018\u2019`]/g, "'")
      .replace(/(?![a-z])[\p{L}\p{M}]/gu, mask)
      .replace(/\S+/g, (word) => (ADDRESS.test(word) ? mask(word) : word))
      .replace(PHONE, mask);
  }

  /** The text as written, less the given extents (in order) and the punctuation that they leave stranded. */
  without(extents: readonly Extent[]): string {
    if (extents.length === 0) return this.written;
    const starts = [0, ...extents.map(({ end }) => end)];
    return starts
      .map((start, index) => this.written.slice(start, extents[index]?.start))
      .filter((kept, index) => index === 0 || index === extents.length || !/^[ ,]*(?:and|or|&|\/)?[ ,]*$/i.test(kept))
      .join(' ')
      .replace(/\( *\)|\[ *\]/g, '')
      .replace(/ +/g, ' ')
      .replace(/ ([,.;:!?])(?= |$)/g, '$1')
      .replace(/[,;:]([,.;:!?])/g, '$1')
      .replace(/^[ ,.;:!?\u2013\u2014-]+/, '')
      .replace(/(?<![ ,;:\u2013\u2014-])[ ,;:\u2013\u2014-]+$/, '');
  }
}
