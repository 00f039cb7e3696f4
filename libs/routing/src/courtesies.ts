const OPENING =
  /(?:(?:hi|hello|hey)(?: there)?|ok(?:ay)?|so|um+|uh+|please|pl[sz]|kindly|(?:can|could|would|will) (?:you|u)|i(?:'d| would) like (?:you )?to|i (?:want|need) (?:you )?to)[ ,!.]+/iy;
const CLOSING = /[ ,](?:please|pl[sz]|thanks|thank you|for me)$/i;
const LONGEST_CLOSING = ' thank you'.length;

function endWithout(characters: string, text: string, end: number): number {
  let position = end;
  while (position > 0 && characters.includes(text.charAt(position - 1))) position--;
  return position;
}

/**
 * The request itself: one line, without the greeting, the politeness and the closing punctuation.
 * Two positions move inwards, since cutting and searching again is quadratic on a message made of courtesies.
 */
export function withoutCourtesies(message: string): string {
  const line = message.replace(/[’‘]/g, "'").replace(/\s+/g, ' ').trim();
  const text = line.slice(0, endWithout(' .!?', line, line.length));

  let start = 0;
  OPENING.lastIndex = 0;
  while (OPENING.test(text)) start = OPENING.lastIndex;

  let end = text.length;
  for (;;) {
    const closing = CLOSING.exec(text.slice(Math.max(start, end - LONGEST_CLOSING), end));
    if (!closing) return text.slice(start, end);
    end = endWithout(' ,.!?', text, end - closing[0].length);
  }
}
