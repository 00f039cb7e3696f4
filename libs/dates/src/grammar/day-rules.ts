import { type Day, nameDay, onOrAfter, onOrBefore } from '../resolve/day';
import type { Frame } from '../resolve/frame';
import { endsPhrase } from '../words/ends-phrase';
import { WEEKDAY, weekdayOf } from '../words/names';
import { numberOf, ORDINAL } from '../words/numbers';
import type { Meaning } from './piece';
import { doubt, type Rule, rule } from './rule';

const TOMORROW = '(?:tomm?orr?ow|tmrw?|tmw|tomoz|2moro|2morrow)';

function either(first: Day, second: Day, { today }: Frame): Meaning {
  return doubt(`Do you mean ${nameDay(first, today)} or ${nameDay(second, today)}?`);
}

function inWeek(weeks: number, weekday: number, { today, weekStart }: Frame): Day {
  return onOrAfter(onOrBefore(today, weekStart).plus({ weeks }), weekday);
}

function qualifiedWeekday(qualifier: string, weekday: number, frame: Frame): Meaning {
  const tomorrow = frame.today.plus({ days: 1 });
  const latest = onOrBefore(frame.today.minus({ days: 1 }), weekday);
  if (qualifier === 'this') return { kind: 'weekday', weekday, mayBeToday: true };
  if (qualifier.endsWith('coming')) return { kind: 'day', day: onOrAfter(tomorrow, weekday) };
  if (/past|previous/.test(qualifier)) return { kind: 'day', day: latest };
  if (qualifier === 'last') {
    const day = inWeek(-1, weekday, frame);
    return day.equals(latest) ? { kind: 'day', day } : either(latest, day, frame);
  }
  const day = inWeek(1, weekday, frame);
  // Few people call tomorrow "next Monday".
  return day.equals(tomorrow) ? either(day, day.plus({ weeks: 1 }), frame) : { kind: 'day', day };
}

const fromToday = (source: string, days: number, extra?: Pick<Meaning, 'part'>): Rule =>
  rule(`(?:${source})(?:'s)?`, (_, { frame }) => ({ kind: 'day', day: frame.today.plus({ days }), ...extra }));

/** Days given by name, or counted from today. */
export const dayRules: Rule[] = [
  fromToday('(?:(?:later|earlier) )?(?:today|2day)|this day', 0),
  fromToday(TOMORROW, 1),
  rule("(?<=\\b(?:what's|what is|how's|how is|what does|how does) )my day", (_, { frame, after }) =>
    /^(?: looks?| looking)?(?: like)?[?.]?$/.test(after) ? { kind: 'day', day: frame.today } : undefined,
  ),
  fromToday('yesterday|yday', -1),
  fromToday(`(?:the )?day after ${TOMORROW}|overmorrow`, 2),
  fromToday('(?:the )?day before yesterday', -2),
  fromToday('(?:later )?(?:tonight|tonite|this night)', 0, { part: 'night' }),
  fromToday('last night', -1, { part: 'night' }),
  fromToday('last evening', -1, { part: 'evening' }),
  fromToday('the night before last', -2, { part: 'night' }),
  ...(['morning', 'lunchtime', 'afternoon', 'evening'] as const).map((part) =>
    fromToday(`(?:(?:later?|early|earlier) )?this ${part}`, 0, { part }),
  ),
  rule('(?:the )?(?:next|following|previous|same|other) day|(?:that|the last) day', () =>
    doubt('Which day do you mean?'),
  ),
  rule(`(${WEEKDAY})('s)?`, ([name = '', possessive], { before, after }) => {
    const weekday = weekdayOf(name);
    if (/\b(?:black|good|cyber|ruby|ash|palm) $/.test(before)) return undefined;
    if (!/^(?:sat|sun|wed|weds|mon)$/.test(name)) return { kind: 'weekday', weekday };
    if (/\b(?:on|until|till|every) $/.test(before) && !possessive)
      return { kind: 'weekday', weekday, weak: !endsPhrase(after) };
    if (possessive || /\b(?:with|the|i|we|he|she|they|you|and i|just|get|got|some|my) $/.test(before)) return undefined;
    return { kind: 'weekday', weekday, weak: name === 'sun' ? before !== '' || after !== '' : !/^[.?!]?$/.test(after) };
  }),
  rule(
    `(this (?:up)?coming|this past|this next|this|next|nxt|last|(?:up)?coming|past|previous) (${WEEKDAY})(?:'s)?`,
    ([qualifier = '', name = ''], { frame }) => qualifiedWeekday(qualifier, weekdayOf(name), frame),
  ),
  rule(`(?:the )?following ${WEEKDAY}|that ${WEEKDAY}(?= ?$)`, () => doubt('Which date do you mean?')),
  rule(`(?:the )?(${WEEKDAY}) (after next|before last)`, ([name = '', way], { frame }) => ({
    kind: 'day',
    day: inWeek(way === 'after next' ? 2 : -2, weekdayOf(name), frame),
  })),
  rule(`(${WEEKDAY}|today|${TOMORROW}) (week|fortnight)`, ([name = '', unit], { frame: { today }, after }) => {
    if (!endsPhrase(after) || /^ \d+\b(?!:| ?[ap]m)/.test(after)) return undefined;
    const tomorrow = today.plus({ days: 1 });
    const base = name === 'today' ? today : weekdayOf(name) ? onOrAfter(tomorrow, weekdayOf(name)) : tomorrow;
    return { kind: 'day', day: base.plus({ weeks: unit === 'week' ? 1 : 2 }) };
  }),
  rule(`the (${WEEKDAY}) (after|before|following)`, ([name = '', way]) => ({
    kind: 'offset',
    move: (day) =>
      way === 'before'
        ? onOrBefore(day.minus({ days: 1 }), weekdayOf(name))
        : onOrAfter(day.plus({ days: 1 }), weekdayOf(name)),
  })),
  rule(
    `(?:the )?(${ORDINAL}|last|final) (${WEEKDAY}|day|week|weekend)(?: (of|in))?`,
    ([nth = '', unit = '', link], { before, after }) => {
      // Without "of", "last Friday" and "last week" are counted from today.
      if (
        !link &&
        !/^ (?:every|each|monthly)\b/.test(after) &&
        !/\b(?:every|each|(?:month|monthly|quarterly|months) on) $/.test(before) &&
        (nth === 'last' || /^(?:\d|day|week)/.test(nth) || /^(?:day|week)/.test(unit))
      )
        return undefined;
      if (
        link === 'in' &&
        !/^ (?:the month|(?:this|next|last|every|each) month|jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)/.test(after)
      )
        return undefined;
      const of = unit === 'day' || unit === 'week' || unit === 'weekend' ? unit : weekdayOf(unit);
      return { kind: 'nth', nth: numberOf(nth) || -1, of, weak: typeof of === 'string' };
    },
  ),
];
