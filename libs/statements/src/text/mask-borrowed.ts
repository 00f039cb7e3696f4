import { MASK } from './tokens';

const CODE = /```[^]*?(?:```|$)|"""[^]*?(?:"""|$)|(?<!\w)`[^`\n]{1,300}`/g;
const QUOTED =
  /(?<!\d)["“„«][^"“”«»]{0,3000}(?:["”“»]|$)|(?<![\p{L}\p{N}])['‘](?:[^'‘’\n]|['’](?=\p{L})){1,400}['’](?!\p{L})/gu;
const BORROWED_LINE = /^(?:[ \t]{0,8}(?:>|\/\/|#|--\s).*|(?: {4}|\t).*|.*[{}].*|.*(?:\w\([^()\n]{0,200}\)+;| = ).*)$/gm;
const NAMING = /\b(?:is|called|named|me|by|loves?|likes?|at|for|spelled|spelt) $/i;

function hidden(text: string): string {
  return MASK.repeat(text.length);
}

/** A few words in quotes after "called" or "is" are a name or a title. */
function isName(quoted: string, before: string): boolean {
  return NAMING.test(before) && quoted.split(' ').length <= 6 && !/\b(?:i|im|my|we)\b/i.test(quoted);
}

/** Hides code and quotations. The length stays the same, so that positions still refer to the message. */
export function maskBorrowed(message: string): string {
  return message
    .replace(CODE, hidden)
    .replace(BORROWED_LINE, hidden)
    .replace(QUOTED, (quoted: string, at: number, text: string) =>
      isName(quoted, text.slice(Math.max(0, at - 12), at)) ? ` ${quoted.slice(1, -1)} ` : hidden(quoted),
    );
}
