import type { Duration } from 'luxon';
import type { Frame } from '../resolve/frame';
import { AMOUNT, amountOf, isTimed } from '../words/amounts';
import { endsPhrase } from '../words/ends-phrase';
import { WEEKDAY } from '../words/names';
import type { Meaning } from './piece';
import { doubt, type Rule, rule, timeDoubt } from './rule';

const ABOUT = '(?:(?:about|around|roughly|exactly|another) )?';
const STARTS_WITH_DAY = new RegExp(`^ (?:${WEEKDAY}|today|tomorrow)\\b`);

function fromNow(length: Duration<true>, { now, today }: Frame): Meaning {
  if (isTimed(length)) return { kind: 'instant', at: now.plus(length) };
  return { kind: 'day', day: today.plus(length), byWeeks: length.weeks !== 0 && length.days === 0 };
}

const offset = (length: Duration<true>): Meaning => ({ kind: 'offset', move: (day) => day.plus(length) });

/** Lengths of time, and moments counted by them. */
export const amountRules: Rule[] = [
  rule(`(?:in|after) ${ABOUT}(${AMOUNT})(?:'?s?'? time| from now| later)?`, ([amount = ''], { frame, after }) =>
    /^ (?:from|after|before) (?:today|tomorrow|next|this|the|\d|[a-z]+day)/.test(after)
      ? undefined
      : fromNow(amountOf(amount), frame),
  ),
  rule(`(${AMOUNT}) (?:from now|hence|later|out|(ago|back|earlier))`, ([amount = '', past], { frame }) =>
    fromNow(past ? amountOf(amount).negate() : amountOf(amount), frame),
  ),
  rule(
    `(${AMOUNT}|(?:the )?(?:day|week(?= after| before))) (after|from|following|before|prior to|ahead of)`,
    ([amount = '', way = ''], { before, after }) => {
      const length = amountOf(amount.replace(/^(?:the )?(?=day|week)/, '1 '));
      if (
        /\b(?:for|all|every|each) $/.test(before) ||
        (way === 'from' && (isTimed(length) || /^(?:the )?day/.test(amount)))
      )
        return undefined;
      if (isTimed(length)) return timeDoubt('What time do you mean?');
      if (/^(?:the )?week/.test(amount) && after !== '') return doubt('Which date do you mean?');
      return offset(/before|prior|ahead/.test(way) ? length.negate() : length);
    },
  ),
  rule('(?<!for |in |once |twice |times )(a week|a fortnight|two weeks)( on)?', ([amount = ''], { after }) =>
    STARTS_WITH_DAY.test(after) ? offset(amountOf(amount)) : undefined,
  ),
  rule(`(for |lasting )?${ABOUT}(${AMOUNT})([ -]long)?`, ([lead, amount = '', long], { after }) => {
    const length = amountOf(amount);
    if (/^[ -](?:old|anniversary|ago|from now)\b/.test(after)) return undefined;
    if (length.toMillis() === 0) return doubt('How long should it be?');
    if (lead ?? long) return { kind: 'length', length };
    if (isTimed(length)) return /^\d+m$/.test(amount) ? undefined : { kind: 'length', length };
    return endsPhrase(after) ? { kind: 'length', length, weak: true } : undefined;
  }),
  rule('(?:an )?hour[ -]long', () => ({ kind: 'length', length: amountOf('1 hour') })),
  rule('(?:right |just )?now|immediately|right away', (_, { frame }) => ({
    kind: 'instant',
    at: frame.now,
    weak: true,
  })),
];
