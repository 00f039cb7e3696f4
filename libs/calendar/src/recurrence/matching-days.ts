import { DAY, dayOf, firstDayOf, weekdayOf } from '../wall-time';
import type { Rule } from './rule';

/** Fills in what a rule leaves to its first instance, such as the weekday of FREQ=WEEKLY. */
export function withImpliedDays(rule: Rule, start: number): Rule {
  if (rule.BYDAY ?? rule.BYMONTHDAY ?? rule.BYYEARDAY) return rule;
  const date = new Date(start);
  if (rule.FREQ === 'WEEKLY' || rule.BYWEEKNO) {
    return { ...rule, BYDAY: [{ weekday: weekdayOf(dayOf(start)), ordinal: 0 }] };
  }
  if (rule.FREQ === 'MONTHLY') return { ...rule, BYMONTHDAY: [date.getUTCDate()] };
  if (rule.FREQ !== 'YEARLY') return rule;
  return { ...rule, BYMONTHDAY: [date.getUTCDate()], BYMONTH: rule.BYMONTH ?? [date.getUTCMonth() + 1] };
}

/** Whether `day` is in the nth group of `size` days, counted from `first`, or back from `end` when negative. */
function isNth(nth: number, day: number, first: number, end: number, size: number): boolean {
  return nth > 0 ? Math.floor((day - first) / size) === nth - 1 : Math.floor((end - 1 - day) / size) === -nth - 1;
}

/** The days of one period, from `first` up to `end`, that the rule's lists allow. */
export function matchingDays(rule: Rule, first: number, end: number): number[] {
  const { FREQ, BYMONTH, BYMONTHDAY, BYYEARDAY, BYWEEKNO, BYDAY } = rule;
  const countsWeekdays = FREQ === 'MONTHLY' || FREQ === 'YEARLY';
  const days: number[] = [];
  for (let day = first; day < end;) {
    const date = new Date(day * DAY);
    const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
    const [monthFirst, monthEnd] = [day - date.getUTCDate() + 1, firstDayOf(year, month + 1)];
    if (BYMONTH && !BYMONTH.includes(month + 1)) {
      day = monthEnd;
      continue;
    }
    const [yearFirst, yearEnd] = BYYEARDAY ? [firstDayOf(year, 0), firstDayOf(year, 12)] : [first, end];
    const [countFirst, countEnd] = BYMONTH ? [monthFirst, monthEnd] : [first, end];
    for (; day < Math.min(end, monthEnd); day++) {
      const onWeekday = ({ weekday, ordinal }: NonNullable<Rule['BYDAY']>[number]): boolean =>
        weekday === weekdayOf(day) &&
        (ordinal === 0 || !countsWeekdays || isNth(ordinal, day, countFirst, countEnd, 7));
      if (
        (BYMONTHDAY?.some((nth) => isNth(nth, day, monthFirst, monthEnd, 1)) ?? true) &&
        (BYDAY?.some(onWeekday) ?? true) &&
        (BYWEEKNO?.some((nth) => isNth(nth, day, first, end, 7)) ?? true) &&
        (BYYEARDAY?.some((nth) => isNth(nth, day, yearFirst, yearEnd, 1)) ?? true)
      ) {
        days.push(day);
      }
    }
  }
  return days;
}
