import { fold } from '@edgeai/schemas';
import type { Statement } from '../statement';
import { PARTNERS, relationOf } from '../words/relations';
import { PAST_TIME } from '../words/time';
import { whole, within } from '../words/word-list';
import { attributeOf, ownerOf } from './fact-anatomy';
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
    ['(?:got engaged(?!.* (?:to|in|with) ).*|engaged(?: now)?)', '(?:girlfriend|boyfriend)/name', '.'],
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
  `my [\\w ]+? (?:(?:has|just|finally) )*(?:moved (?:out|away)|left(?: the (?:company|firm|practice|surgery|clinic))?|quit|resigned|retired)(?: (?:last|in|on|yesterday).*)?`,
);
const COUPLE_ENDS = whole(
  `(?:I|we) (?:are (?:done|over|through|finished|(?:no longer|not) (?:a couple|an item|a thing|dating))|(?:have )?called it a day(?= ${PAST_TIME})(?! today))(?: (?:any ?more|now|for good|${PAST_TIME}))?`,
);
const DUMPS = whole(`I (?:have |just |finally ){0,2}(?:dumped|divorced) ((?:my )?\\S+)(?: ${PAST_TIME})?`);
const MOVES_IN = whole(`${SOMEONE}(?:moved in|lives) with (?:us|me)(?: .+)?`);
const PASSING_ROLE =
  /^(?:flatmate|boss|colleague|neighbour|landlord|doctor|dentist|therapist|nanny|trainer|vet|accountant|lawyer|hairdresser|physio|advisor|tutor|coach|cleaner)\/name$/;
const DISMISSES = whole(
  'I (?:have |just |finally ){0,2}(?:fired|sacked|stopped (?:seeing|going to)|no longer (?:see|go to)|(?:do not (?:see|go to)|am not seeing)(?=.+ any ?more$)) (.+?)(?: any ?more)?',
);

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
  if (PASSING_ROLE.test(slot) && DISMISSES.exec(text)?.[1]?.toLowerCase() === meaning?.value) return true;
  const isSole = facts.filter((one) => one.meaning?.slot === slot).length === 1;
  const isMeant = isSole || text.toLowerCase().includes(meaning?.value ?? '');
  return PASSING_ROLE.test(slot) && slot.startsWith(owner) && isMeant && PARTS_WAYS.test(text);
}

/** "Ben and I are done": the verb ends a relationship only with both for its subject. */
function endsCouple(before: Part | undefined, { text }: Part, old: Statement): boolean {
  if (!PARTNERS.includes(ownerOf(old)) || attributeOf(old) !== 'name') return false;
  const other = DUMPS.exec(text)?.[1] ?? (COUPLE_ENDS.test(text) ? before?.text : undefined);
  const word = other?.split(' ').at(-1) ?? '';
  return fold(word) === old.meaning?.value || relationOf(word)?.kind === ownerOf(old);
}

export function lifeEvents(parts: Part[], facts: Statement[]): Revision[] {
  return facts.flatMap((old) =>
    parts
      .filter((part, index) => isEndedBy(part, old, facts) || endsCouple(parts[index - 1], part, old))
      .map(({ quote }) => ({ old, quote })),
  );
}
