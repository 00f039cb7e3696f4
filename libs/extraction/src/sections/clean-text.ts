const LINE_BREAK = /\r\n?|[\v\u0085\u2028]/g;
const PARAGRAPH_BREAK = /[\f\u2029]/g;
/** The joiners U+200C and U+200D stay, because Persian, Indic scripts and emoji are spelled with them. */
const INVISIBLE = /[^\P{Cc}\n\t]|[\u00ad\u200b\u202a-\u202e\u2060\u2066-\u2069\ufeff\ufffe\uffff]/gu;
/** Ligatures, fixed spaces, and the radicals that PDF writers put for Chinese characters of the same shape. */
const LOOK_ALIKE = /[\ufb00-\ufb06\u00a0\u2000-\u200a\u202f\u2f00-\u2fd5]/g;

/** Leaves both ends untrimmed, so that it can be applied to a text that is still growing. */
export function cleanText(text: string): string {
  return (
    text
      .replace(LINE_BREAK, '\n')
      .replace(PARAGRAPH_BREAK, '\n\n')
      .replace(/\p{Surrogate}/gu, '\ufffd')
      .replace(INVISIBLE, '')
      .replace(LOOK_ALIKE, (character) => character.normalize('NFKC'))
      // The lookbehind keeps a long run of spaces from being scanned once for each of them.
      .replace(/(?<![ \t])[ \t]+\n/g, '\n')
      .replace(/\n{3,}/g, '\n\n')
      .normalize('NFC')
  );
}

export function cleanLine(text: string): string {
  return cleanText(text).replace(/\s+/g, ' ').trim();
}
