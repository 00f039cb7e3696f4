import type { DateTime } from 'luxon';
import type { ClockContext } from './clock-context';
import { firstMatch } from './first-match';
import { daysBetween, readDay } from './read-day';
import { counted, wordDate } from './wording';

const COUNT = '(?:how many (?:more )?|(?:what is )?(?:the )?number of )?(?<unit>day|week|month|year)s|how long';
const LINK = '(?: (?:is it|are there|are|has it been|have passed|left|remain|to go))*';

const readQuestion = firstMatch(
  `(?:${COUNT})${LINK} (?:until|till?|to|before) (?<to>.+)`,
  `(?:${COUNT})${LINK} since (?<from>.+)`,
  `(?:${COUNT}) ago was (?<from>.+)`,
  `(?:${COUNT})${LINK} between (?<from>.+) and (?<to>.+)`,
  `(?:${COUNT})${LINK} from (?<from>.+) (?:to|until|till) (?<to>.+)`,
);

function wordSpan(from: DateTime, to: DateTime, unit: string): string {
  const days = counted(daysBetween(from, to), 'day');
  if (unit !== 'week' && unit !== 'month' && unit !== 'year') return days;
  const span = to.diff(from, [unit, 'day']);
  if (span.get(unit) === 0) return days;
  const rest = span.days === 0 ? '' : ` and ${counted(span.days, 'day')}`;
  return `${counted(span.get(unit), unit)}${rest} (${days})`;
}

/** Such a phrase counts from today, and not from the other end of the span. */
const RELATIVE = /\b(?:now|today|tomorrow|yesterday|ago|in|this|next|last|end)\b/i;

function dayIn(phrase: string, context: ClockContext, prefer: 'future' | 'past'): DateTime | undefined {
  const reading = readDay(phrase, context, prefer);
  return reading && 'day' in reading ? reading.day : undefined;
}

/** A second day without a year is the first one after `start`. A first one without is the last before a dated end. */
function endsOf(from: string, to: string, context: ClockContext): [DateTime | undefined, DateTime | undefined] {
  const seenFrom = (day: DateTime | undefined, phrase: string): ClockContext =>
    day && !RELATIVE.test(phrase)
      ? { ...context, now: context.now.set({ year: day.year, month: day.month, day: day.day }) }
      : context;
  if (/^(?:now|today)$|\d{4}/i.test(to)) {
    const end = dayIn(to, context, 'future');
    return [dayIn(from, seenFrom(end, from), 'past'), end];
  }
  const start = dayIn(from, context, 'future');
  return [start, dayIn(to, seenFrom(start, to), 'future')];
}

/** How long it is until, since or between days. */
export function answerSpan(text: string, context: ClockContext): string | undefined {
  const said = readQuestion(text);
  if (!said) return undefined;
  const [start, end] = endsOf(said.from ?? 'today', said.to ?? 'today', context);
  if (!start || !end) return undefined;
  const [from, to] = start <= end ? [start, end] : [end, start];
  return `It is ${wordSpan(from, to, said.unit?.toLowerCase() ?? 'day')} from ${wordDate(from, context)} to ${wordDate(to, context)}.`;
}
