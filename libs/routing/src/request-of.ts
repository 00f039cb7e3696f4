/** A message longer than this is taken to be a request plus pasted text. No tier reads more of it. */
const EXAMINED_CHARACTERS = 400;
const LONGEST_INSTRUCTION = 160;

const INTRODUCES_TEXT = /:$|\b(following|below)\b|\bthis[.?!]?$|^(\S+ ){1,5}this\b/i;
const POINTS_BACK = /\b(this|that|it|above)\b|^(thoughts|summari[sz]e|translate|proofread|tl;?dr)\b/i;

export interface Request {
  text: string;
  /** Whether `text` is only a part of the message. */
  isPartial: boolean;
}

/** The part of a message that says what is wanted. Beside pasted text, that is the first sentence or the last line. */
export function requestOf(message: string): Request {
  const whole = message.trim();
  if (whole.length <= EXAMINED_CHARACTERS) return { text: whole, isPartial: false };

  const head = whole.slice(0, EXAMINED_CHARACTERS);
  const opening = /^.*?(?::|(?<=\S{4})[.?!]|$)(?=\s|$)/m.exec(head)?.[0].trim() ?? head;
  if (opening.length <= LONGEST_INSTRUCTION && INTRODUCES_TEXT.test(opening)) return { text: opening, isPartial: true };

  const tail = whole.slice(-LONGEST_INSTRUCTION);
  const closing = tail.slice(tail.lastIndexOf('\n') + 1).trim();
  if (tail.includes('\n') && POINTS_BACK.test(closing)) return { text: closing, isPartial: true };

  // Without its line breaks, so that a letter which opens with "Hi" is not read as a greeting.
  return { text: head.replace(/\s+/g, ' '), isPartial: true };
}
