/** Above the deepest schema that is allowed, and far below what overflows the stack. */
const MAX_DEPTH = 256;
/** Megabytes of `{},` would take seconds and gigabytes to parse and to check. */
const MAX_VALUES = 250_000;

function endOfString(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at !== -1; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text[before] === '\\') before--;
    if ((at - before) % 2 === 1) return at;
  }
  return text.length;
}

/** Says how a JSON text is too deep or has too many values, without building it. Its syntax is not checked. */
export function jsonExcess(text: string): string | undefined {
  let [depth, values, justOpened] = [0, 1, false];
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (character <= ' ') continue;
    const closes = character === ']' || character === '}';
    if ((character === ',' || (justOpened && !closes)) && ++values > MAX_VALUES) {
      return `has more than ${MAX_VALUES.toLocaleString('en')} values`;
    }
    justOpened = character === '[' || character === '{';
    if (justOpened && ++depth > MAX_DEPTH) return `is nested more than ${MAX_DEPTH} levels deep`;
    if (closes) depth--;
    else if (character === '"') at = endOfString(text, at);
  }
  return undefined;
}
