import type { Statement } from '../statement';
import { PARTNERS } from '../words/relations';
import { whole, within } from '../words/word-list';
import type { Part } from './parts';
import type { Revision } from './revisions';

const SOMEONE = '(?:(?:I|we|s?he|mum|mom|dad|my [\\w ]+?) )?(?:(?:have|has|am|is|are|just|finally|been|now) )*';

const BREAK_UP =
  '(?:(?:gone|went) our separate ways|separated|parted ways|divorced|got divorced|ended it|(?:did not work out|over)(?= with))';

/** An event, and the facts that it makes untrue though it names none of their values. */
const EVENTS: [event: RegExp, slot: RegExp, fact: RegExp][] = (
  [
    ['(?:got married|tied the knot|eloped)(?!.* to ).*', '(?:girlfriend|boyfriend|fiance)/name', '.'],
    [
      `(?:it |things )?(?:have |has |is |are )?${BREAK_UP}(?: (?:with|last|in|a|for good|on) ?.*)?`,
      `(?:${PARTNERS.join('|')})/name`,
      '.',
    ],
    [`${BREAK_UP}(?: (?:last|in|a|for good|on) ?.*)?`, 'me/status', 'married|engaged|relationship'],
    ['(?:not|no longer) (?:best )?friends(?: any ?more)?', 'best friend/name', '.'],
    ['moved in(?: together| with .+)', 'me/household', 'alone'],
    ['(?:gone |went )?car[ -]free.*', 'me/car', '.'],
    ['got engaged(?!.* (?:to|in|with) ).*', '(?:girlfriend|boyfriend)/name', '.'],
    [
      '(?:had|welcomed) (?:the|our|my|a) (?:baby|son|daughter).*|gave birth.*|(?:the|our) baby (?:arrived|was born|is here).*',
      '[^/]+/(?:expecting|condition)',
      'expecting|pregnant',
    ],
    ['moved out(?: (?:last|in|on|of (?:my parents|home)).*)?|got my own place.*', 'me/household', 'with'],
    [
      '(?:teetotal|sober|alcohol[ -]free)(?: .+)?|(?:gone|went) teetotal|(?:quit|stopped|g[ai]ven? up|cut out|off) (?:the )?(?:drinking|alcohol|booze)(?: (?:last|in|for good|completely|altogether|entirely|now).*)?|do not drink (?:alcohol )?any ?more',
      'me/habit/.+',
      'wine|beers?|whiske?y|gin|pints?',
    ],
    ['(?:smoke|cigarette)[ -]free.*|(?:an? )?ex-smoker.*', 'me/habit/.+', '(?<!not )smoker?'],
    [
      '(?:quit|g[ai]ven? up|cut out|off) caffeine.*|caffeine[ -]free.*',
      'me/habit/.+',
      'coffees?|espressos?|lattes?|energy drinks?',
    ],
    ['retired(?: (?:last|in|now).*)?', 'me/(?:field|work pattern|habit/commute)', '.'],
    ['vape[ -]free.*', 'me/habit/.+', 'vape'],
    [
      '(?:got|found|landed|started) (?:a|my) (?:new |first )?job.*|job hunt is over|(?:come|came) out of retirement',
      'me/job',
      'unemployed|between jobs',
    ],
  ] as const
).map(([event, slot, fact]) => [whole(`${SOMEONE}(?:${event})`), whole(slot), fact === '.' ? /./ : within(fact)]);

const PARTS_WAYS = whole(
  `my [\\w ]+? (?:(?:has|just|finally) )*(?:moved out|left the (?:company|firm|practice)|has left|quit|retired)(?: (?:last|in|on|yesterday).*)?`,
);
const MOVES_IN = whole(`${SOMEONE}(?:moved in|lives) with (?:us|me)(?: .+)?`);
const PASSING_ROLE = /^(?:flatmate|boss|colleague|neighbour|landlord|doctor|dentist|therapist|nanny|trainer)\/name$/;

function isEndedBy({ text, owner }: Part, { fact, meaning }: Statement, facts: Statement[]): boolean {
  const slot = meaning?.slot ?? '';
  // "It didn't work out with the bank" parts with nobody.
  const other = / with (.+)/i.exec(text)?.[1]?.toLowerCase();
  if (slot.endsWith('/name') && other !== undefined && !other.startsWith(meaning?.value ?? '')) return false;
  const isConcerned =
    owner === 'me'
      ? !/^(?!me\/).+\/(?:expecting|condition)$/.test(slot)
      : slot.startsWith(owner) && !slot.endsWith('/name');
  if (isConcerned && EVENTS.some(([event, slots, words]) => slots.test(slot) && words.test(fact) && event.test(text)))
    return true;
  if (slot.startsWith(owner) && slot.endsWith('/home')) return MOVES_IN.test(text);
  const isSole = facts.filter((one) => one.meaning?.slot === slot).length === 1;
  const isMeant = isSole || text.toLowerCase().includes(meaning?.value ?? '');
  return PASSING_ROLE.test(slot) && slot.startsWith(owner) && isMeant && PARTS_WAYS.test(text);
}

export function lifeEvents(parts: Part[], facts: Statement[]): Revision[] {
  return facts.flatMap((old) =>
    parts.filter((part) => isEndedBy(part, old, facts)).map(({ quote }) => ({ old, quote })),
  );
}
