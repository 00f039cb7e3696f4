import { DateTime } from 'luxon';
import { countsSomething } from '../words/counts-something';
import { endsPhrase } from '../words/ends-phrase';
import { MONTH, monthName, monthOf, NAME_LIKE_MONTH } from '../words/names';
import { NUMBER_WORD, numberOf, ORDINAL, YEAR, yearOf } from '../words/numbers';
import type { Meaning } from './piece';
import { qualifiedYear } from './qualified-year';
import { doubt, type Rule, rule, type Site } from './rule';

const NOT_A_TIME_OR_AMOUNT = "(?! ?(?:[ap]\\.?m|o'? ?clock|hours?|hrs?|min(?:ute)?s?|days?|weeks?|times)\\b)";
const DAY = `(${ORDINAL}|\\d{1,2}|${NUMBER_WORD})`;
const AND_YEAR = `(?:(?:,? (?:of |in )?|,| ?[-/.] ?|(?<=[a-z]))(${YEAR}|'\\d\\d|(?<=[a-z\\d][-/])\\d\\d(?= |$)(?<!\\d-\\d\\d))${NOT_A_TIME_OR_AMOUNT})?`;
const ORDINAL_NOUN =
  /^[ -](?:floor|street|st|ave|avenue|time|try|attempt|day|grade|anniversary|birthday|edition|round|page|one|of|line|ring|hole|tee|row)\b/;

function date(day: number, month: number, year: string | undefined): Meaning {
  if (year === undefined) return { kind: 'date', day, month };
  return { kind: 'date', day, month, year: yearOf(year), shortYear: /^'?\d\d$/.test(year) };
}

function numericDate(first: number, second: number, year: string | undefined, { frame }: Site): Meaning {
  if (first > 12 && second > 12) return doubt(`${first}/${second} is not a date. Which date do you mean?`);
  if (first > 12 || (second <= 12 && frame.order === 'day')) return date(first, second, year);
  if (second > 12 || first === second || frame.order === 'month') return date(second, first, year);
  return doubt(`Do you mean ${first} ${monthName(second)} or ${second} ${monthName(first)}?`);
}

/** Dates given by their place in the calendar. */
export const dateRules: Rule[] = [
  rule('\\d{4}-\\d\\d-\\d\\dt\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?(?:z|[+-]\\d\\d:?\\d\\d)', (_, { written }) => {
    const at = DateTime.fromISO(written.toUpperCase(), { setZone: true });
    return at.isValid ? { kind: 'instant', at } : doubt('That date does not exist. Which date do you mean?');
  }),
  rule(`(\\d{4}) ?([-/.\\\\]) ?(\\d{1,2}|${MONTH}) ?\\2 ?(\\d{1,2})`, ([year, , month = '', day]) =>
    date(Number(day), Number(month) || monthOf(month), year),
  ),
  // With the month in letters and the year in full, no order is ambiguous.
  rule(`(${MONTH})[-/](\\d{4})[-/](\\d{1,2})`, ([month = '', year, day]) => date(Number(day), monthOf(month), year)),
  rule(`(\\d{1,2})[-/](\\d{4})[-/](${MONTH})`, ([day, year, month = '']) => date(Number(day), monthOf(month), year)),
  rule(`(\\d{4})[-/](\\d{1,2})[-/](${MONTH})`, ([year, day, month = '']) => date(Number(day), monthOf(month), year)),
  rule('(\\d{1,2}) (\\d{1,2}) ((?:19|20)\\d\\d)', ([first, second, year], site) =>
    numericDate(Number(first), Number(second), year, site),
  ),
  rule(`((?:19|20)\\d\\d) (0?[1-9]|1[0-2]) (\\d{1,2})${NOT_A_TIME_OR_AMOUNT}`, ([year, month, day]) =>
    date(Number(day), Number(month), year),
  ),
  rule('((?:19|20)\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)', ([year, month, day], { before }) => ({
    ...date(Number(day), Number(month), year),
    weak:
      /\b(?:order|invoice|ticket|number|no\.?|id|ref|reference|case|code|build|account|booking|call|is):? $/.test(
        before,
      ) && !before.includes('birth'),
  })),
  rule(`((?:19|20)\\d\\d),? (${MONTH}) (?:the )?${DAY}${NOT_A_TIME_OR_AMOUNT}`, ([year, month = '', day = '']) =>
    date(numberOf(day), monthOf(month), year),
  ),
  rule('(\\d{1,2})( ?[-/.\\\\] ?)(\\d{1,2})\\2(\\d{4}|\\d\\d)', ([first, , second, year], site) =>
    /\b(?:version|v|release|ip) $/.test(site.before)
      ? undefined
      : numericDate(Number(first), Number(second), year, site),
  ),
  rule(`(\\d{1,2}) ?/ ?(\\d{1,2})(?:,? ((?:19|20)\\d\\d))?${NOT_A_TIME_OR_AMOUNT}`, ([first, second, year], site) => {
    const isRatio =
      /^(?:24\/7|50\/50|20\/20)$/.test(site.written) || /\b(?:scored?|rated?|got|page|part) $/.test(site.before);
    if (isRatio || (countsSomething(site.after) && !/\bon $/.test(site.before))) return undefined;
    return numericDate(Number(first), Number(second), year, site);
  }),
  rule(
    `(${MONTH})(?: the | ?[-/.,] ?| )?${DAY}${NOT_A_TIME_OR_AMOUNT}${AND_YEAR}`,
    ([month = '', day = '', year], site) => {
      const isName = NAME_LIKE_MONTH.test(month) && /\b(?:with|i|we|you) $/.test(site.before);
      return isName && !year ? undefined : date(numberOf(day), monthOf(month), year);
    },
  ),
  rule(
    `${DAY}(?: (?:day )?of | ?[-/.] ?| )?(${MONTH})${AND_YEAR}`,
    ([day = '', month = '', year], { after, before }) => {
      const isVerb = month === 'may' && /^ (?:i|we|be|have|not|work)\b/.test(after) && !/\b(?:on|the) $/.test(before);
      const isHour = /\bat $/.test(before) && /^ \d{1,2}(?:st|nd|rd|th)?\b(?!:| ?[ap]m)/.test(after);
      return isVerb || isHour ? undefined : date(numberOf(day), monthOf(month), year);
    },
  ),
  rule(`(the )?(${ORDINAL})( of the month)?`, ([article, day = '', ofMonth], { before, after }) => {
    // "Sam's 40th" is a birthday.
    if (/(?:'s|\b(?:my|his|her|our|their)) $/.test(before)) return undefined;
    const led = /\bon $/.test(before);
    const inDigits = /^\d/.test(day);
    const standsAlone = endsPhrase(after) || /^ of (?:this|next|last|each|every|the)\b/.test(after);
    if (!standsAlone && !(led && inDigits && !ORDINAL_NOUN.test(after))) return undefined;
    if (!article && !inDigits && !led && !after.startsWith(' of')) return undefined;
    return { kind: 'date', day: numberOf(day), weak: !article && !led && !ofMonth && before !== '' };
  }),
  rule(`(?<=\\bon )(\\d{1,2})[-.](\\d{1,2})${NOT_A_TIME_OR_AMOUNT}`, ([first, second], site) =>
    endsPhrase(site.after) ? numericDate(Number(first), Number(second), undefined, site) : undefined,
  ),
  rule(
    `(this|next|last) (${MONTH}) (?:the )?${DAY}${NOT_A_TIME_OR_AMOUNT}`,
    ([qualifier = '', name = '', day = ''], { frame }) => {
      const month = monthOf(name);
      return { kind: 'date', day: numberOf(day), month, year: qualifiedYear(qualifier, month, frame) };
    },
  ),
  rule(`(this|next|last) ${DAY} (?:of )?(${MONTH})`, ([qualifier = '', day = '', name = ''], { frame }) => {
    const month = monthOf(name);
    return { kind: 'date', day: numberOf(day), month, year: qualifiedYear(qualifier, month, frame) };
  }),
  rule('the (\\d{1,2})', ([day], { after }) =>
    endsPhrase(after) && !/^ ?[ap]m\b/.test(after) ? { kind: 'date', day: Number(day) } : undefined,
  ),
];
