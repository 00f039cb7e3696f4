import { invalidRequest } from '@edgeai/schemas';
import type { Clock } from '../event-time';
import { DAY, dayOf, firstDayOf, modulo, weekdayOf } from '../wall-time';
import type { Rule } from './rule';
import { Schedule } from './schedule';

function fits(rule: Rule, start: number, clock: Clock): boolean {
  return new Schedule({ ...rule, COUNT: undefined }, start, clock).matchesWithin(start, start);
}

function withMovedTimes(rule: Rule, from: Date, to: Date): Rule {
  const shifted = (list: number[] | undefined, by: number, size: number): number[] | undefined =>
    list?.map((value) => modulo(value + by, size));
  return {
    ...rule,
    BYHOUR: shifted(rule.BYHOUR, to.getUTCHours() - from.getUTCHours(), 24),
    BYMINUTE: shifted(rule.BYMINUTE, to.getUTCMinutes() - from.getUTCMinutes(), 60),
    BYSECOND: shifted(rule.BYSECOND, to.getUTCSeconds() - from.getUTCSeconds(), 60),
  };
}

function withMovedDays(rule: Rule, from: number, to: number): Rule {
  const [date, days] = [new Date(to), dayOf(to) - dayOf(from)];
  const fromEnd = dayOf(to) - firstDayOf(date.getUTCFullYear(), date.getUTCMonth() + 1);
  const only = (list: number[] | undefined, value: number): number[] | undefined =>
    list?.length === 1 ? [value] : list;
  const ordinalAfter = (ordinal: number): number => {
    if (ordinal === 0 || rule.BYDAY?.length !== 1) return ordinal;
    return fromEnd >= -7 && (ordinal < 0 || date.getUTCDate() > 28) ? -1 : Math.ceil(date.getUTCDate() / 7);
  };
  const oneWeekday = rule.BYDAY?.length === 1;
  return {
    ...rule,
    BYDAY: rule.BYDAY?.map(({ weekday, ordinal }) => ({
      weekday: oneWeekday ? weekdayOf(dayOf(to)) : modulo(weekday + days, 7),
      ordinal: ordinalAfter(ordinal),
    })),
    BYSETPOS: oneWeekday ? only(rule.BYSETPOS, ordinalAfter(rule.BYSETPOS?.[0] ?? 1)) : rule.BYSETPOS,
    BYMONTHDAY: only(rule.BYMONTHDAY, date.getUTCDate()),
    BYMONTH: only(rule.BYMONTH, date.getUTCMonth() + 1),
    // Days that shared a fortnight's active week must still share it.
    WKST: rule.INTERVAL > 1 && rule.BYDAY && !oneWeekday ? modulo(rule.WKST + days, 7) : rule.WKST,
  };
}

/** The rule for a series whose first wall time moves. Its days change only when the new start is not one of them. */
export function movedRule(rule: Rule, from: number, to: number, clock: Clock): Rule {
  const retimed = withMovedTimes(rule, new Date(from), new Date(to));
  if (Math.floor(from / DAY) === Math.floor(to / DAY) || fits(retimed, to, clock)) return retimed;
  const moved = withMovedDays(retimed, from, to);
  if (fits(moved, to, clock)) return moved;
  throw invalidRequest({ field: 'start', message: 'is not a day of this series; send a new recurrence with it' });
}
