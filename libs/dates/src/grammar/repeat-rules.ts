import { endsPhrase } from '../words/ends-phrase';
import { FULL_WEEKDAY, WEEKDAY, weekdayOf } from '../words/names';
import { NUMBER, numberOf, ORDINAL } from '../words/numbers';
import type { Frequency, Meaning, PartOfDay } from './piece';
import { doubt, type Rule, rule } from './rule';

const EVERY = '(?:(?:repeat(?:ing|s)?|recurring|once) )?(?:every|each)';
const STEP = `(?: (other|alternate|single|${ORDINAL}|${NUMBER}))?`;
const JOIN = '(?:,? (?:and|&) |, ?|/| (?:to|through|thru) | ?- ?| )';
const MORE_DAYS = `(?:${JOIN}${WEEKDAY}s?\\b){0,6}`;
const WORKDAYS = [1, 2, 3, 4, 5];
const DAY_OR_DASH = new RegExp(`(-|\\bto |through |thru )? ?\\b(${WEEKDAY})`, 'g');

const UNITS: [RegExp, Frequency, number][] = [
  [/^min/, 'MINUTELY', 1],
  [/^h/, 'HOURLY', 1],
  [/^w/, 'WEEKLY', 1],
  [/^(?:f|bi-?w)/, 'WEEKLY', 2],
  [/^mon/, 'MONTHLY', 1],
  [/^q/, 'MONTHLY', 3],
  [/^(?:y|an)/, 'YEARLY', 1],
];

const stepOf = (word: string | undefined): number =>
  word === undefined || word === 'single' ? 1 : /other|alternate/.test(word) ? 2 : numberOf(word);

function repeat(unit: string, step: number): Meaning {
  if (step < 1) return doubt('How often should it repeat?');
  const [, frequency, size] = UNITS.find(([pattern]) => pattern.test(unit)) ?? [undefined, 'DAILY', 1];
  const part = (['morning', 'afternoon', 'evening', 'night'] satisfies PartOfDay[]).find((name) =>
    unit.startsWith(name),
  );
  return { kind: 'repeat', frequency, interval: step * size, part };
}

function weekdaysIn(list: string): number[] {
  const weekdays: number[] = [];
  for (const [, through, name = ''] of list.matchAll(DAY_OR_DASH)) {
    let previous = weekdays.at(-1);
    while (through && previous !== undefined && previous !== weekdayOf(name))
      weekdays.push((previous = (previous % 7) + 1));
    weekdays.push(weekdayOf(name));
  }
  return weekdays;
}

const weekly = (weekdays: number[], interval = 1): Meaning =>
  interval < 1 ? doubt('How often should it repeat?') : { kind: 'repeat', frequency: 'WEEKLY', interval, weekdays };

/** How something repeats. */
export const repeatRules: Rule[] = [
  rule(
    `${EVERY}${STEP} (minute|min|hour|day|morning|afternoon|evening|night|week|fortnight|month|quarter|year)s?`,
    ([step, unit = '']) => repeat(unit, stepOf(step)),
  ),
  rule('once (?:a|an|per) (hour|day|week|fortnight|month|quarter|year)', ([unit = '']) => repeat(unit, 1)),
  rule(
    '(?:repeat(?:ing|s)? |recurring )?(hourly|daily|everyday|nightly|weekly|bi-?weekly|fortnightly|monthly|quarterly|yearly|annually)',
    ([word = ''], { before, after }) => {
      const meaning = repeat(word, 1);
      if (endsPhrase(after) || meaning.kind !== 'repeat') return meaning;
      // "The weekly report" names a thing. "A weekly call" asks for a series.
      return /(?:\b(?:the|my|our|your|his|her|their)|'s) $/.test(before)
        ? undefined
        : { ...meaning, attributive: true };
    },
  ),
  rule(
    `(?:${EVERY}${STEP}|(alternate)) (${WEEKDAY}s?\\b${MORE_DAYS})`,
    ([step, alternate, list = ''], { after, written }) => {
      if (step === undefined || /other|alternate|single|^\d+$/.test(step))
        return weekly(weekdaysIn(list), stepOf(step ?? alternate));
      if (/^ (?:of|in) /.test(after) || /^(?:first|1st)$/.test(step)) return undefined;
      return doubt(`Does "${written}" count weeks, or days of the month?`);
    },
  ),
  rule(`${EVERY}(?= (?:${ORDINAL}|last)\\b)`, (_, { after }) => {
    const isYearly = /^ \w+ (?:\w+ )?(?:(?:of|in) )?(?:jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)/.test(after);
    return { kind: 'repeat', frequency: isYearly ? 'YEARLY' : 'MONTHLY', interval: 1, weak: true };
  }),
  rule(EVERY, () => ({ kind: 'repeat', frequency: 'YEARLY', interval: 1, weak: true })),
  rule(`${FULL_WEEKDAY}s${MORE_DAYS}`, (_, { written }) => weekly(weekdaysIn(written.toLowerCase()))),
  rule(`(${WEEKDAY}${MORE_DAYS}) (morning|afternoon|evening|night)s`, ([list = '', part = '']) => ({
    ...weekly(weekdaysIn(list)),
    part: repeat(part, 1).part,
  })),
  rule(
    `${EVERY} (?:week ?day|work(?:ing)? ?day|business day|(weeknight))|week ?days|work ?days|(weeknights)`,
    ([night, nights]) => ({
      ...weekly(WORKDAYS),
      part: (night ?? nights) ? 'night' : undefined,
    }),
  ),
  rule(`${EVERY}${STEP} weekend|weekends`, ([step]) => weekly([6, 7], stepOf(step))),
  rule(`(?:for )?(${NUMBER}) (?:times|occurrences|sessions)`, ([count = ''], { after }) =>
    after.startsWith(' square') ? undefined : { kind: 'count', count: numberOf(count) },
  ),
  rule(
    `(?:twice|thrice|${NUMBER} times) (?:(?:a|per|each|every) (?:day|week|month|year)|daily|weekly|monthly)|bi-?monthly|every (?:few|so often)(?: (?:days|weeks|months))?`,
    () => doubt('On which days and at what times should it repeat?'),
  ),
];
