import { settleMeanings } from './settle-meanings';
import type { Token } from './token';
import { vocabulary } from './vocabulary';

const NUMBER = String.raw`(?:(?:[1-9]\d{0,2}(?:,\d{3})+(?!\d)|\d+)(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?`;
const PIECE = new RegExp(String.raw`${NUMBER}|log(?:10|2)(?=\()|[a-zµ]+|\*\*|->|\S`, 'gi');
const LONGEST_PHRASE = 5;

/** Spellings that are simpler to replace than to parse. */
const RESPELLINGS: [RegExp, string | ((found: string) => string)][] = [
  [/[−–]/g, '-'],
  [/[’′]/g, "'"],
  [/[”″]/g, '"'],
  [/º/g, '°'],
  [/\bmath\./gi, ''],
  [/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize('NFKD').replace('⁄', '/')}`],
  [/(?<=ty)-(?=[a-z])|(?<=[a-z])-(?=half|third|quarter|hour)/gi, ' '],
  [/(?<=\d)(?:st|nd|rd|th) power\b/gi, ''],
  [/(?<=\d) factorial\b/gi, '!'],
  [/(?<=\b[ck]?m)[23]\b/g, (power) => `^${power}`],
  [/(?<=[$€£¥₹][\d.]{1,9})m\b/gi, ' million'],
];

function phraseAt(pieces: string[], start: number): { token: Token; length: number } | undefined {
  for (let length = Math.min(LONGEST_PHRASE, pieces.length - start); length > 0; length--) {
    const phrase = pieces.slice(start, start + length).join(' ');
    const token = vocabulary.get(phrase) ?? vocabulary.get(phrase.toLowerCase());
    if (token) return { token, length };
  }
  return undefined;
}

/** Stops at the first word that is not part of the language. */
export function tokenize(expression: string): Token[] | { unknown: string } {
  const respelt = RESPELLINGS.reduce(
    (text, [pattern, spelling]) =>
      text.replace(pattern, (found) => (typeof spelling === 'string' ? spelling : spelling(found))),
    expression,
  );
  const pieces = respelt.match(PIECE) ?? [];
  const tokens: Token[] = [];
  for (let index = 0; index < pieces.length;) {
    const piece = pieces[index] ?? '';
    const isNumber = /^\.?\d/.test(piece);
    const phrase = isNumber ? undefined : phraseAt(pieces, index);
    if (isNumber) tokens.push({ kind: 'number', digits: piece.replaceAll(',', '') });
    else if (phrase) tokens.push(phrase.token);
    else if (piece.toLowerCase() !== 'the') return { unknown: piece };
    index += phrase?.length ?? 1;
  }
  return settleMeanings(tokens);
}
