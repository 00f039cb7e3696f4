import { searchTerms } from '@edgeai/schemas';
import { readMessage } from '../read-message';
import { CLOCK } from '../rules/habits';
import type { Statement } from '../statement';
import { CHANGE_CUE } from '../words/change';
import { FREQUENCY, WEEKDAY } from '../words/time';
import { ADVERB } from '../words/verbs';
import { within } from '../words/word-list';
import { attributeOf, ownerOf } from './fact-anatomy';
import { isSettled, type Part } from './parts';
import type { Revision } from './revisions';

const CONFIDENCE = 0.85;
const HOW_OFTEN = within(`(?:on )?${WEEKDAY} (?:morning|evening|night|afternoon)s|${FREQUENCY}`);
const TO_A_DAY = new RegExp(`\\b(?:to|is(?= \\w+ now$)) (${WEEKDAY})(?: now)?$`, 'i');
const TO_A_TIME_OF_DAY = /\bin the (?:morning|afternoon|evening)(?= (?:now|instead|these days))/i;
const BARE_DAY = new RegExp(`^${WEEKDAY}`, 'i');
const HOW_LATE = within(CLOCK);
const ADDS = within('also|too|as well');
const FILLER = new RegExp(
  within(
    `${CHANGE_CUE}|${ADVERB}|go|goes|going|do|play|make|manage|only|class|classes|lessons?|sessions?|practice|club|day|night|cut|back|dropped|alarm|set|up|more like`,
  ).source,
  'gi',
);

function retimed(old: Statement, { text, quote }: Part, isNamed: boolean): Revision | undefined {
  const said = text
    .replace(/\b(?:to|for|is) (?=\d[\d:.]* ?(?:[ap]m|now|$))/i, 'at ')
    .replace(TO_A_DAY, 'to $1s')
    .replace(TO_A_TIME_OF_DAY, '$&s');
  const timing = [HOW_OFTEN, HOW_LATE].find((one) => one.test(said) && one.test(old.fact));
  const time = timing?.exec(said)?.[0];
  if (timing === undefined || time === undefined || !isSettled(said) || ADDS.test(said)) return undefined;
  const rest = searchTerms(said.replace(time, ' ').replace(FILLER, ' '));
  const known = searchTerms(old.fact);
  if (!rest.every((term) => known.includes(term)) || (rest.length === 0 && !isNamed)) return undefined;
  const wording = old.fact.replace(timing, BARE_DAY.test(time) ? `on ${time}` : time);
  const [found] = readMessage(wording).statements;
  if (found === undefined || found.meaning?.value === old.meaning?.value) return undefined;
  return { old, replacement: { ...found, quote, confidence: CONFIDENCE }, quote };
}

/** A new time for a habit, in a part that leaves the habit out: "pilates has moved, I go on Thursdays now". */
export function rescheduled(parts: Part[], facts: Statement[]): Revision[] {
  const said = searchTerms(parts.map(({ text }) => text).join(' '));
  return facts
    .filter((old) => /^habit\/(?!commute)/.test(attributeOf(old)))
    .flatMap((old) => {
      const named = searchTerms(attributeOf(old).replace('habit/', '')).some((term) => said.includes(term));
      const own = parts.filter(({ owner }) => owner === ownerOf(old));
      const implied = facts.length === 1 && own.some(({ text }) => /^(?:I|we|(?:it is )?more like) /i.test(text));
      return own.flatMap((part) => retimed(old, part, named || implied) ?? []).slice(-1);
    });
}
