import { maskBorrowed } from './text/mask-borrowed';
import { plainWords } from './text/tokens';
import { JOKE, LEAD_IN } from './words/framing';
import { opening, whole } from './words/word-list';

const READ_CHARACTERS = 200;
const FILLER = new RegExp(`^(?:(?:${LEAD_IN}|lmao|hah?|relax|obviously|of course) )+?`, 'i');
const ADMISSION = opening(`(?:I (?:am |was )?)?${JOKE}(?! (?:rowling|simmons|that|on|in|down|(?:to|with)(?! you))\\b)`);
const DENIAL = whole('(?:not really|yeah right|as if|I wish)(?: lol| haha+| though)?');

/** Whether the message says that the one before it was a joke or untrue. */
export function takesBack(message: string): boolean {
  const start = maskBorrowed(message.slice(0, READ_CHARACTERS));
  const [first = '', second = ''] = start.split(/[.!\n]+/);
  return [first, `${first} ${second}`].some((part) => {
    let words = plainWords(part);
    if (/^no (?:kidding|joking)/i.test(words) && !/^no,/i.test(part)) return false;
    // A bare "not really" usually answers the assistant's question, so it needs a laugh beside it.
    const laughs = /\b(?:lol|lmao|haha+)\b/i.test(words);
    for (;;) {
      if (ADMISSION.test(words) || (laughs && DENIAL.test(words))) return true;
      const rest = words.replace(FILLER, '');
      if (rest === words) return false;
      words = rest;
    }
  });
}
