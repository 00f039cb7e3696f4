import { countsSomething } from '../words/counts-something';
import { endsPhrase } from '../words/ends-phrase';
import { labelsNumber } from '../words/labels-number';
import { HOUR_WORD, NUMBER_WORD, numberOf, ONES, TWO_DIGIT_WORD } from '../words/numbers';
import type { Meaning, PartOfDay } from './piece';
import { type Rule, rule, timeDoubt } from './rule';

const HALF = '(?: ?([ap])(?:\\.? ?m\\b\\.?|(?<=\\d[ap])\\b))';
const SUFFIX = '(?: sharp| on the dot|[ -]?ish| or so)?';
const HOUR = `(\\d{1,2}|${HOUR_WORD})`;
const O_CLOCK = " ?o'? ?clock";
const AT = /(?:\b(?:at|around|about|by|from|until|till|to|between|before|after) |@ ?)$/;

function clock(hour: number, minute: number, half: string | undefined, exact = false, second = 0): Meaning {
  if (
    hour > 24 ||
    minute > 59 ||
    second > 59 ||
    (half === 'a' && hour > 12) ||
    (half === 'p' && hour === 0) ||
    (hour === 24 && (minute > 0 || half))
  ) {
    return timeDoubt('That time does not exist. What time do you mean?');
  }
  if (half) return { kind: 'clock', hour: (hour % 12) + (half === 'p' ? 12 : 0), minute, second, exact: true };
  return { kind: 'clock', hour, minute, second, exact: exact || hour === 0 || hour > 12 };
}

/** The minutes may be negative, so that "quarter to one" takes am or pm from the hour that is named. */
function aroundHour(hour: string, minutes: number, half: string | undefined): Meaning {
  const named = hour === 'midnight' ? 24 : /noon|midday/.test(hour) ? 12 : undefined;
  const base = named ? clock(named, 0, undefined, true) : clock(numberOf(hour), 0, half);
  return base.kind === 'clock' && Math.abs(minutes) < 60
    ? { ...base, minute: minutes }
    : timeDoubt('What time do you mean?');
}

const PARTS: [string, PartOfDay][] = [
  ['morning', 'morning'],
  ['lunch ?time', 'lunchtime'],
  ['afternoon', 'afternoon'],
  ['evening', 'evening'],
  ['night', 'night'],
];

/** Times of day. */
export const clockRules: Rule[] = [
  rule(
    `(\\d{1,2}):(\\d\\d)(?::(\\d\\d))?(?:${O_CLOCK}| ?(h|hrs?|hours)\\b)?${HALF}?${SUFFIX}`,
    ([hour = '', minute, second = '0', hours, half], { before }) =>
      /\b(?:verse|psalm|genesis|ratio|scale|score) $/.test(before)
        ? undefined
        : clock(Number(hour), Number(minute), half, hour.startsWith('0') || hours !== undefined, Number(second)),
  ),
  rule(`(\\d{1,2})[. ]?(\\d\\d)${HALF}${SUFFIX}`, ([hour, minute, half]) => clock(Number(hour), Number(minute), half)),
  rule(
    `(\\d{1,2})([.h ]?)([0-5]\\d)( ?(?:hours|hrs|h))?${SUFFIX}`,
    ([hour = '', separator, minute, hours], { before, after, written }) => {
      const isLed = AT.test(before) && !countsSomething(after);
      const exact = hour.startsWith('0') || separator === 'h' || (separator === '' && hour.length === 2);
      const isLength = /\b(?:for|in) $/.test(before) || (hours !== undefined && hour.length === 1);
      if (Number(hour) > 23 || isLength || (separator === ' ' && !isLed)) return undefined;
      if (/^(?:19|20)\d\d$/.test(written) && !/(?:\bat |@ ?)$/.test(before)) return undefined;
      if (
        separator === '' &&
        !hours &&
        !/(?:\b(?:at|from|to|until) |[@-] ?)$/.test(before) &&
        !/^ ?- ?\d{4}/.test(after)
      )
        return undefined;
      const isPlain = separator === '' && !/(?:\bat |@ ?)$/.test(before);
      return { ...clock(Number(hour), Number(minute), undefined, exact), weak: !hours && (!isLed || isPlain) };
    },
  ),
  rule('(?<=\\bat )(\\d{1,2}) ?h', ([hour]) => clock(Number(hour), 0, undefined, true)),
  rule(`${HOUR}(?:${O_CLOCK})?${HALF}${SUFFIX}`, ([hour = '', half]) => clock(numberOf(hour), 0, half)),
  rule(`${HOUR}(?:${O_CLOCK}${SUFFIX}| sharp|[ -]?ish)`, ([hour = '']) => clock(numberOf(hour), 0, undefined)),
  rule(
    `(\\d{1,2}|${NUMBER_WORD})[ -](${TWO_DIGIT_WORD}|(?:oh|o|zero)[ -]${ONES})${HALF}?${SUFFIX}`,
    ([hour = '', minute = '', half], { before, after }) => {
      if (!half && countsSomething(after)) return undefined;
      const meaning = clock(numberOf(hour), numberOf(minute), half);
      return { ...meaning, weak: !half && !AT.test(before) && (meaning.kind === 'doubt' || !endsPhrase(after)) };
    },
  ),
  rule(`((?:oh |zero )?${NUMBER_WORD}) hundred( hours)?`, ([hour = '', hours], { before, after }) =>
    hours || (/\bat $/.test(before) && endsPhrase(after)) ? clock(numberOf(hour), 0, undefined, true) : undefined,
  ),
  rule(
    `(?:(?:a )?(quarter)|(half)|(\\d{1,2}|${NUMBER_WORD})( min(?:ute)?s?)?)[ -](past|after|to|till?|before|of)[ -](\\d{1,2}|${HOUR_WORD}|noon|midday|midnight)(?:${O_CLOCK})?${HALF}?${SUFFIX}`,
    ([quarter, halfHour, count = '', unit, way = '', hour = '', half], { before, after, written }) => {
      const minutes = quarter ? 15 : halfHour ? 30 : numberOf(count);
      const isPast = way === 'past' || way === 'after';
      const oneTimeOrTwo = timeDoubt(`Is "${written}" one time, or a start and an end?`);
      if (!half && countsSomething(after)) return undefined;
      if (count && !unit && way !== 'past' && !/\b(?:at|around|about|by) $/.test(before)) {
        if (
          way === 'of' ||
          /\b(?:from|between) $/.test(before) ||
          minutes % 5 !== 0 ||
          (/^\d/.test(count) && minutes <= 12)
        )
          return undefined;
        if (minutes <= 12 && !isPast) return oneTimeOrTwo;
      }
      if (count && !unit && !isPast && minutes % 5 !== 0) return undefined;
      if (/^\d/.test(count) && !unit && !isPast && minutes < numberOf(hour)) return oneTimeOrTwo;
      return aroundHour(hour, isPast ? minutes : -minutes, half);
    },
  ),
  rule(`half ${HOUR}${HALF}?`, ([hour = '', half], { after }) =>
    endsPhrase(after) ? aroundHour(hour, 30, half) : undefined,
  ),
  rule(`(?:(?:12(?::00)?|twelve)(?:${O_CLOCK})? ?)?(?:(midnight)|noon|mid[ -]?day)${SUFFIX}`, ([midnight]) =>
    clock(midnight ? 24 : 12, 0, undefined, true),
  ),
  ...PARTS.map(([source, part]) =>
    rule(
      `(?:(?:early|late) )?(in the |at |during the )?(?:(?:early|late|mid)[ -])?${source}`,
      ([lead], { before, after }) => {
        if (/\bgood $/.test(before)) return undefined;
        const isAlone = before === '' && /^[.?]?$/.test(after);
        return {
          kind: 'part',
          part,
          weak: !isAlone && (lead === undefined || (!endsPhrase(after) && !after.startsWith(' of '))),
        };
      },
    ),
  ),
  rule('(in the )?([ap])\\.?m\\.?', ([lead, half], { before }) =>
    /\b(?:i|the|our|my) $/.test(before)
      ? undefined
      : { kind: 'part', part: half === 'a' ? 'morning' : 'afternoon', weak: !lead },
  ),
  rule(`\\d{1,2}|${NUMBER_WORD}`, (_, { before, after, written }) => {
    return labelsNumber(before) || countsSomething(after, /(?<!\blook(?:ing)?) at $/.test(before))
      ? undefined
      : { kind: 'number', value: numberOf(written.toLowerCase()), weak: true };
  }),
];
