import { type Day, dayFrom, nthOfMonth } from '../resolve/day';
import type { Frame } from '../resolve/frame';
import { endsPhrase } from '../words/ends-phrase';
import { doubt, type Rule, rule } from './rule';

type InYear = (year: number, frame: Frame) => Day | undefined;

const fixed =
  (month: number, day: number): InYear =>
  (year) =>
    dayFrom(year, month, day);

/** Western Easter: the Sunday after the Gregorian paschal full moon. */
function easter(year: number): Day | undefined {
  const golden = year % 19;
  const century = Math.floor(year / 100);
  const lag = (19 * golden + 15 + century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25)) % 30;
  const moon = dayFrom(year, 3, 21)?.plus({ days: lag === 29 || (lag === 28 && golden > 10) ? lag - 1 : lag });
  return moon?.plus({ days: 7 - (moon.weekday % 7) });
}

function thanksgiving(year: number, { region }: Frame): Day | undefined {
  const month = dayFrom(year, region === 'CA' ? 10 : 11, 1);
  return month && (region === 'CA' ? nthOfMonth(month, 2, 1) : nthOfMonth(month, 4, 4));
}

const HOLIDAYS: [string, InYear][] = [
  ['(?:christmas|xmas)(?: day)?', fixed(12, 25)],
  ['(?:christmas|xmas) eve', fixed(12, 24)],
  ['boxing day', fixed(12, 26)],
  ["new year'?s? eve|nye", fixed(12, 31)],
  ["new year'?s? day", fixed(1, 1)],
  ["(?:st\\.? )?valentine'?s day", fixed(2, 14)],
  ["(?:st\\.?|saint) patrick'?s day", fixed(3, 17)],
  ["hallowe'?en", fixed(10, 31)],
  ['easter(?: sunday| day)?', easter],
  ['easter monday', (year) => easter(year)?.plus({ days: 1 })],
  ['good friday', (year) => easter(year)?.minus({ days: 2 })],
  ['thanksgiving(?: day)?', thanksgiving],
];

/** A holiday is a date after a preposition of time. In "Christmas party" and "shop for Christmas" it is a subject. */
const isDate = (before: string, after: string): boolean =>
  endsPhrase(after) &&
  /(?:^|\b(?:on|at|by|until|till|before|after|since|from|to|this|next|last|every|is) )$/.test(before);

export const holidayRules: Rule[] = [
  ...HOLIDAYS.map(([source, inYear]) =>
    rule(source, (_, { frame, before, after }) => {
      const isNamedDay = /^(?:good|easter m)/.test(source) || source.includes(' eve');
      if (!isDate(before, after) && !(isNamedDay && endsPhrase(after))) return undefined;
      return { kind: 'holiday', inYear: (year) => inYear(year, frame) };
    }),
  ),
  // These differ by country, by calendar or by person.
  rule(
    "(?:mother'?s|father'?s|labou?r|memorial|independence|veteran'?s|president'?s|may|pay) ?day|black friday|cyber monday|ash wednesday|palm sunday|new year'?s?|hanukkah|passover|diwali|eid|ramadan|(?:the )?bank holiday|my birthday",
    (_, { before, after, written }) =>
      /\b(?:on|by|until|till|before|after|since) $/.test(before) && endsPhrase(after)
        ? doubt(`Which date is "${written}"?`)
        : undefined,
  ),
];
