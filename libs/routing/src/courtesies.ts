const OPENING =
  /^(?:(?:hi|hello|hey)(?: there)?|ok(?:ay)?|so|please|kindly|(?:can|could|would|will) you|i(?:'d| would) like (?:you )?to|i (?:want|need) (?:you )?to)[\s,!.]+/i;
const CLOSING = /[\s,]+(?:please|thanks|thank you|for me)$/i;

/** The request itself: one line, without the greeting, the politeness and the closing punctuation. */
export function withoutCourtesies(message: string): string {
  let text = message.replace(/[’‘]/g, "'").replace(/\s+/g, ' ').trim();
  for (let before = ''; before !== text;) {
    before = text;
    text = text
      .replace(/[\s.!?]{1,20}$/, '')
      .replace(OPENING, '')
      .replace(CLOSING, '');
  }
  return text;
}
