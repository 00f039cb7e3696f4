import { readMessage } from '../read-message';
import type { Statement } from '../statement';
import { MISTAKE } from '../words/change';
import { within } from '../words/word-list';
import { amended } from './amended';
import { amendmentOf } from './amendment';
import type { Revision } from './revisions';

const LONGEST = 120;
const SENTENCE = /\S.*?(?:[.!?]+(?=\s|$)|$)/gm;
const APOLOGY = within(`${MISTAKE}|(?:sorry|wrong|wait)(?=[.!]*$)`);
const GIVES_VALUE = within('meant|make (?:it|that)|actually|with an? [a-z]');
/** A greeting, a lead-in or a laugh. More than this beside its fact, and a message may also hold a request. */
const SPARE_WORDS = 3;

/** After "I live in Leeds. Trains to Hull?", "sorry, I meant York" is about the trains. */
export function soleFactOf(message: string): Statement[] {
  const { statements } = readMessage(message);
  const last = statements.at(-1);
  if (last === undefined || message.includes('?') || statements.some(({ quote }) => quote !== last.quote)) return [];
  const spare = message.replace(last.quote, '').match(/\p{L}+/gu) ?? [];
  return spare.length <= SPARE_WORDS ? [last] : [];
}

/** The first sentence, and what follows it if it is an apology: "I typed that wrong. It's 21 April". */
function wordingsOf(message: string): { wording: string; quote: string }[] {
  const [first = '', second = ''] = message.slice(0, 2 * LONGEST + 1).match(SENTENCE) ?? [];
  const [, before = '', after = ''] = /^(.+)[,:;] (.+)$/.exec(first) ?? [];
  const [, unsaid, meant] =
    /\bI said (.+?),? (?:but (?:\w+ly )?(?:it['’]?s|it is)|(?:but )?I meant) ([^,.!]+)/i.exec(first) ?? [];
  const wrong = /\bdid I (?:say|write|type|put) (.+)\?$/i.exec(first)?.[1];
  const right = /^(?:\w+, )?I meant ([^,.!]+)/i.exec(second)?.[1];
  return [
    ...(wrong && right ? [{ wording: `${right}, not ${wrong}`, quote: second }] : []),
    ...(unsaid && meant ? [{ wording: `${meant}, not ${unsaid}`, quote: first }] : []),
    { wording: first, quote: first },
    ...(GIVES_VALUE.test(before) ? [{ wording: before, quote: first }] : []),
    ...(APOLOGY.test(before) ? [{ wording: `sorry, ${after}`, quote: first }] : []),
    ...(APOLOGY.test(first) ? [{ wording: `sorry, ${second}`, quote: second }] : []),
  ].filter(({ quote }) => quote !== '' && quote.length <= LONGEST && !quote.endsWith('?'));
}

export function mayAmend(message: string): boolean {
  return wordingsOf(message).some(({ wording }) => amendmentOf(wording) !== undefined);
}

/** A message that gives a new value and leaves out what it is the value of: "make that 35". */
export function readAmendment(message: string, previous: string, facts: () => Statement[]): Revision | undefined {
  for (const { wording, quote } of wordingsOf(message)) {
    const amendment = amendmentOf(wording);
    if (amendment === undefined) continue;
    for (const old of (amendment.wrong === undefined ? soleFactOf(previous) : facts()).toReversed()) {
      if (amendment.right === undefined) return { old, quote };
      const replacement = amended(old, amendment);
      if (replacement !== undefined) return { old, replacement: { ...replacement, quote }, quote };
    }
  }
  return undefined;
}
