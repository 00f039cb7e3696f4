const LINE_BREAK = /\r\n?|[\v\u0085\u2028]/g;
const PARAGRAPH_BREAK = /[\f\u2029]/g;
// eslint-disable-next-line no-control-regex -- a terminal's colour codes start with Escape
const COLOUR_CODE = /\x1b\[[\d;]{0,30}[mK]/g;
/** The joiners U+200C and U+200D stay, because Persian, Indic scripts and emoji are spelled with them. */
const INVISIBLE = /[^\P{Cc}\n\t]|[\u00ad\u200b\u202a-\u202e\u2060\u2066-\u2069\ufeff\ufffe\uffff]/gu;
/** Ligatures, shaped Arabic letters, fixed spaces, and the radicals that PDF writers put for Chinese characters of the same shape. */
const LOOK_ALIKE = /[\ufb00-\ufdef\ufe70-\ufefc\u00a0\u2000-\u200a\u202f\u2f00-\u2fd5]/g;

/** Leaves both ends untrimmed, so that it can be applied to a text that is still growing. */
export function cleanText(text: string): string {
  return (
    text
      .replace(LINE_BREAK, '\n')
      .replace(PARAGRAPH_BREAK, '\n\n')
      .replace(/\p{Surrogate}/gu, '\ufffd')
      .replace(COLOUR_CODE, '')
      .replace(INVISIBLE, '')
      .replace(LOOK_ALIKE, (character) => character.normalize('NFKC'))
      // The lookbehind keeps a long run of spaces from being scanned once for each of them.
      .replace(/(?<![ \t])[ \t]+\n/g, '\n')
      .replace(/\n{3,}/g, '\n\n')
      // Sorting a pile of accents takes quadratic time, and no script stacks this many.
      .replace(/(\p{M}{30})\p{M}+/gu, '$1')
      .normalize('NFC')
  );
}

export function cleanLine(text: string): string {
  return cleanText(text).replace(/\s+/g, ' ').trim();
}
