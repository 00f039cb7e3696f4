import { type Day, dayFrom, nthOfMonth } from '../resolve/day';
import type { Frame } from '../resolve/frame';
import { endsPhrase } from '../words/ends-phrase';
import { YEAR, yearOf } from '../words/numbers';
import type { Meaning } from './piece';
import { doubt, type Rule, rule, type Site } from './rule';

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

function nthWeekday(month: number, nth: number, weekday: number): InYear {
  return (year) => {
    const first = dayFrom(year, month, 1);
    return first && nthOfMonth(first, nth, weekday);
  };
}

const thanksgiving: InYear = (year, frame) =>
  (frame.region === 'CA' ? nthWeekday(10, 2, 1) : nthWeekday(11, 4, 4))(year, frame);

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
  ['black friday', (year, frame) => nthWeekday(11, 4, 4)(year, frame)?.plus({ days: 1 })],
  ["april fool'?s'? day", fixed(4, 1)],
  ['juneteenth', fixed(6, 19)],
  ['australia day', fixed(1, 26)],
  ['groundhog day', fixed(2, 2)],
  ["international women'?s day", fixed(3, 8)],
  ['earth day', fixed(4, 22)],
  ['anzac day', fixed(4, 25)],
  ["may day|international workers?'?s? day", fixed(5, 1)],
  ['cinco de mayo', fixed(5, 5)],
  ['canada day', fixed(7, 1)],
  ['bastille day', fixed(7, 14)],
  ["all saints'? day", fixed(11, 1)],
  ['guy fawkes (?:day|night)|bonfire night', fixed(11, 5)],
];

/** These fall elsewhere, or nowhere, in other countries. */
const US_HOLIDAYS: [string, InYear][] = [
  ['(?:mlk|martin luther king)(?: jr\\.?)? day', nthWeekday(1, 3, 1)],
  ["president'?s'? day", nthWeekday(2, 3, 1)],
  ["mother'?s'? day", nthWeekday(5, 2, 7)],
  ['memorial day', nthWeekday(5, -1, 1)],
  ["father'?s'? day", nthWeekday(6, 3, 7)],
  ['independence day', fixed(7, 4)],
  ['labor day', nthWeekday(9, 1, 1)],
  ["(?:columbus|indigenous peoples'?) day", nthWeekday(10, 2, 1)],
  ["veteran'?s'? day", fixed(11, 11)],
];

const isAmerican = ({ region, order }: Frame): boolean => (region ? region === 'US' : order === 'month');

/** In "Christmas party" and "shop for Christmas" the holiday is a subject, and not a date. */
const isSubject = ({ before, after }: Site): boolean =>
  !endsPhrase(after) ||
  /\b(?:for|about|of|re|with|merry|happy|an?|the|our|my|plan|planning|discuss|celebrate|organi[sz]e) $/.test(before);

const KNOWN = [...HOLIDAYS, ...US_HOLIDAYS].map((entry) => ({
  source: entry[0],
  name: new RegExp(`^(?:${entry[0]})$`),
  inYear: entry[1],
  onlyAmerican: US_HOLIDAYS.includes(entry),
}));

function readHoliday([qualifier, said = '', year]: (string | undefined)[], site: Site): Meaning | undefined {
  const { frame, written } = site;
  const holiday = KNOWN.find(({ name }) => name.test(said));
  if (!holiday || isSubject(site)) return undefined;
  if (holiday.onlyAmerican && !isAmerican(frame)) return doubt(`Which date is "${written}"?`);
  const inYear = (of: number): Day | undefined => holiday.inYear(of, frame);
  if (!year && qualifier !== 'next' && qualifier !== 'last') return { kind: 'holiday', inYear };
  const { today } = frame;
  const around = [-1, 0, 1].flatMap((step) => inYear(today.year + step) ?? []);
  const nearest = qualifier === 'next' ? around.find((day) => day > today) : around.findLast((day) => day < today);
  const day = year ? inYear(yearOf(year)) : nearest;
  return day && { kind: 'day', day };
}

const NAMES = KNOWN.map(({ source }) => source).join('|');

export const holidayRules: Rule[] = [
  // One pattern for all, since each copy of YEAR is slow to compile. The lookahead keeps "Christmas Eve" whole.
  rule(
    `(?:(this|next|last|(?:this )?coming|following) )?(${NAMES})(?! eve\\b| monday)(?:,? (?:of |in )?(${YEAR}))?`,
    readHoliday,
  ),
  // These differ by country, by calendar or by person.
  rule(
    "(?<=\\b(?:on|by|until|till|before|after|since) )(?:(?!the|an? |that|this|next|each|every|my|wh|any|your|for|at|to)(?:[a-z']{2,15} ){1,2}(?<!all |every |day )day|payday|cyber monday|ash wednesday|palm sunday|(?:chinese |lunar )?new year'?s?|hanukkah|passover|diwali|eid|ramadan|(?:the )?bank holiday|(?:my|his|her|[a-z]{2,15}'s) birthday)",
    (_, { after, written }) => (endsPhrase(after) ? doubt(`Which date is "${written}"?`) : undefined),
  ),
];
