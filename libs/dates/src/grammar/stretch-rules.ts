import { type Day, dayFrom, onOrAfter, onOrBefore } from '../resolve/day';
import type { Frame } from '../resolve/frame';
import { AMOUNT, amountOf, isTimed } from '../words/amounts';
import { endsPhrase } from '../words/ends-phrase';
import { MONTH, monthOf, NAME_LIKE_MONTH } from '../words/names';
import { YEAR, yearOf } from '../words/numbers';
import type { Meaning, Stretch } from './piece';
import { qualifiedYear } from './qualified-year';
import { doubt, type Rule, rule } from './rule';

const UNIT = '(weekend|week|wk|month|quarter|year)';
const OF_TIME =
  /\b(?:in|during|since|until|till|through|throughout|of|between|before|after|by|early|late|mid|every|each)[ -]$/;

function stretchOf(unit: string, steps: number, { today, weekStart }: Frame): Stretch {
  if (unit === 'weekend') {
    const from = onOrAfter(today.minus({ days: 1 }), 6).plus({ weeks: steps });
    return { from, to: from.plus({ days: 2 }), unit };
  }
  if (unit === 'month' || unit === 'quarter' || unit === 'year') {
    const from = today.startOf(unit).plus({ [unit]: steps });
    return { from, to: from.plus({ [unit]: 1 }), unit: unit === 'quarter' ? 'days' : unit };
  }
  const from = onOrBefore(today, weekStart).plus({ weeks: steps });
  return { from, to: from.plus({ weeks: 1 }), unit: 'week' };
}

function relative(unit: string, steps: number, frame: Frame): Meaning {
  const name = unit === 'wk' ? 'week' : unit;
  const labels = [`the ${name} before last`, `last ${name}`, `this ${name}`, `next ${name}`, `the ${name} after next`];
  return { kind: 'stretch', stretch: { ...stretchOf(unit, steps, frame), label: labels[steps + 2] } };
}

function stepsOf(qualifier: string, unit: string, { today, prefer }: Frame): number {
  if (/next|nxt/.test(qualifier)) return 1;
  if (/last|past|previous/.test(qualifier)) return -1;
  if (unit === 'weekend') return prefer === 'past' && today.weekday < 6 && !qualifier.includes('coming') ? -1 : 0;
  return qualifier.includes('coming') ? 1 : 0;
}

const days = (from: Day, to: Day, label: string): Meaning => ({
  kind: 'stretch',
  stretch: { from, to, unit: 'days', label },
});

function rolling(way: string, amount: string, { now, today }: Frame): Meaning {
  const length = amountOf(/^(?:hour|day|week|fortnight|month|year)$/.test(amount) ? `1 ${amount}` : amount);
  const ahead = /next|coming/.test(way);
  const label = `in the ${ahead ? 'next' : 'last'} ${amount}`;
  if (isTimed(length))
    return { kind: 'window', from: ahead ? now : now.minus(length), to: ahead ? now.plus(length) : now, label };
  const tomorrow = today.plus({ days: 1 });
  return ahead ? days(today, today.plus(length), label) : days(tomorrow.minus(length), tomorrow, label);
}

/** Weeks, months, years and parts of them. */
export const stretchRules: Rule[] = [
  rule(`(?:the )?(next|coming|upcoming|last|past|previous) (${AMOUNT})`, ([way = '', amount = ''], { frame }) =>
    rolling(way, amount, frame),
  ),
  rule(
    '(?:the|this(?= past)) (next|coming|last|past) (hour|week|fortnight|month|year)(?! of)',
    ([way = '', unit = ''], { frame }) => rolling(way, unit, frame),
  ),
  rule('(?:the )?(next|coming|last|past) (?:few|several) (days|weeks|months)', ([way = '', unit = ''], { frame }) =>
    rolling(way, `${unit === 'days' ? 5 : 4} ${unit}`, frame),
  ),
  rule(`within (${AMOUNT})`, ([amount = ''], { frame }) =>
    rolling(frame.prefer === 'future' ? 'next' : 'last', amount, frame),
  ),
  rule('the (week|month) ahead', ([unit = ''], { frame }) => rolling('next', unit, frame)),
  rule(
    `(this (?:up)?coming|this past|this|current|next|nxt|last|past|previous|(?:up)?coming) ${UNIT}(?:'s)?`,
    ([qualifier = '', unit = ''], { frame }) => relative(unit, stepsOf(qualifier, unit, frame), frame),
  ),
  rule(`(?:the )?${UNIT} (after next|before last)`, ([unit = '', way], { frame }) =>
    relative(unit, way === 'after next' ? 2 : -2, frame),
  ),
  rule(`(the |my )?${UNIT}`, ([article, unit = ''], { frame, before, after }) => {
    const isLed = OF_TIME.test(before) || /\b(?:at|on|over|for) $/.test(before);
    if (!endsPhrase(after)) return undefined;
    const isPeriod =
      article === 'my ' || (isLed && article !== undefined) || (unit === 'weekend' && (isLed || before === ''));
    if (isPeriod || /\b(?:end|start|rest) of $/.test(before))
      return relative(unit, stepsOf('this', unit, frame), frame);
    return { ...doubt('Which date do you mean?'), weak: true };
  }),
  rule(
    `(?:(this|next|last) )?(${MONTH})(?:,? (?:of )?(${YEAR}|'\\d\\d))?`,
    ([qualifier, name = '', said], { frame, before, after }) => {
      const month = monthOf(name);
      if (said) return { kind: 'month', month, year: yearOf(said) + (said.startsWith("'") ? 2000 : 0) };
      if (after.startsWith("'") || (name === 'may' && /^ (?:i|we|be|have|not|take|need)\b/.test(after)))
        return undefined;
      if (qualifier) return { kind: 'month', month, year: qualifiedYear(qualifier, month, frame) };
      const isLed = OF_TIME.test(before) || (/^[?.]?$/.test(after) && before === '');
      const mayBeName = NAME_LIKE_MONTH.test(name) || name === 'march';
      if (
        mayBeName &&
        !isLed &&
        !/\b(?:for|from|to|on) $|[-\d] ?$/.test(before) &&
        !/^ (?:\d|to |through |until )/.test(after)
      )
        return undefined;
      return { kind: 'month', month, weak: !isLed && (mayBeName || !endsPhrase(after)) };
    },
  ),
  rule('(?:the year )?((?:19|20)\\d\\d)', ([said], { before, after }) => {
    const from = dayFrom(Number(said), 1, 1);
    const weak = !(OF_TIME.test(before) && endsPhrase(after)) && before + after !== '';
    return (
      from && {
        kind: 'stretch',
        stretch: { from, to: from.plus({ years: 1 }), unit: 'year', label: `in ${from.year}` },
        weak,
      }
    );
  }),
  rule(
    '(?:the )?(?:(start|beginning)|(middle)|(end)|rest|remainder) of|(early|earlier)|(mid)|(late)|later',
    ([start, middle, end, early, mid, late]) => {
      const portion = (start ?? early) ? 'start' : (middle ?? mid) ? 'middle' : (end ?? late) ? 'end' : 'rest';
      return { kind: 'portion', portion, weak: true };
    },
  ),
  rule('(?:the )?(?:rest|remainder) of (?:the day|today)', (_, { frame: { now } }) => ({
    kind: 'window',
    from: now,
    to: now.plus({ days: 1 }).startOf('day'),
    label: 'for the rest of today',
  })),
  rule('(?:the )?(week|weekend) (?:of|beginning|commencing|starting)', ([unit]) => ({
    kind: 'portion',
    portion: unit === 'week' ? 'week' : 'weekend',
    weak: true,
  })),
];
