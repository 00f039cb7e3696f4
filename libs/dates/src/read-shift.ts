import type { Duration } from 'luxon';
import { Doubt } from './doubt';
import { Message } from './message';
import type { Reading } from './reading';
import { settle } from './settle';
import { AMOUNT, amountOf } from './words/amounts';

const WAY = '(back(?:wards?)?|forwards?|ahead|up|out|later|earlier|sooner|early|late)';
const SHIFT = new RegExp(
  `\\b(?:${WAY} )?(?:(by|for|to|in) )?(?:(?:about|around|another) )?(${AMOUNT}|(?<=another )(?:hour|day|week|month)|(?:a few|several) (?:minutes|hours|days|weeks)|a (?:bit|little))(?: ${WAY})?(?!\\w)`,
  'g',
);
const LATER_VERB = /\b(?:postpone|delay|defer|push|snooze|bump)(?:e?[sd]|ing)?\b/;
const EARLIER_VERB = /\b(?:bring|brought|pull|advance|prepone)(?:e?[sd]|ing)?\b/;

/** 1 for later and -1 for earlier. "Forward" is earlier after "bring", later after "push", and open after "move". */
function signOf(way: string | undefined, text: string): number {
  if (way && /^(?:back|out|late)/.test(way)) {
    if (way.startsWith('back') && EARLIER_VERB.test(text)) throw new Doubt('Do you mean earlier or later?');
    return 1;
  }
  if ((way && /^(?:earl|sooner|up)/.test(way)) || EARLIER_VERB.test(text)) return -1;
  if (LATER_VERB.test(text) || way === undefined) return 1;
  throw new Doubt('Do you mean earlier or later?');
}

/** Reads how far to move something. Earlier is negative. */
export function readShift(text: string): Reading<Duration> {
  const message = new Message(text);
  const { plain } = message;
  const matches = [...plain.matchAll(SHIFT)].filter(({ 0: whole, 1: before, 2: lead, 4: after, index }) => {
    const following = plain.slice(index + whole.length);
    if (lead === 'in' || (/^ (?:from|ago|before|after)\b/.test(following) && !before && !after && lead !== 'by'))
      return false;
    const endsClause = /^(?:$|[,.!?]| please)/.test(following);
    return (
      Boolean(before ?? after) ||
      lead === 'by' ||
      (lead !== 'to' && endsClause && (LATER_VERB.test(plain) || (!lead && /\b(?:move|shift)\b/.test(plain))))
    );
  });
  const extents = matches.map(({ 0: whole, index }) => ({ start: index, end: index + whole.length }));
  return settle(message.without(extents), () => {
    const [match, another] = matches;
    if (!match) return undefined;
    const [, before, , amount = '', after] = match;
    const length = amountOf(amount.replace(/^(?=hour|day|week|month)/, '1 '));
    if (another || length.toMillis() === 0) throw new Doubt('By how much should it move?');
    if (/\b(?:extend|shorten|lengthen)\b/.test(plain)) throw new Doubt('Should it move, or change in length?');
    // The direction may stand apart from the amount: "bring forward my call by an hour".
    const way = after ?? before ?? /\b(?:back|forward|earlier|sooner|later|(?<=\b(?:move|bump) )up)\b/.exec(plain)?.[0];
    return signOf(way, plain) < 0 ? length.negate() : length;
  });
}
