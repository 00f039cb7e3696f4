import { DAY, firstDayOf, modulo, weekdayOf } from '../wall-time';
import type { Rule } from './rule';

/** Numbers the days, weeks, months or years of a rule, so that any of them is reached without passing the others. */
export interface Periods {
  containing(day: number): number;
  firstDay(period: number): number;
}

/** Week 1 is the first with four days in the year, and so the one that has 4 January. */
function firstWeekOf(year: number, weekStart: number): number {
  const fourth = firstDayOf(year, 0) + 3;
  return fourth - modulo(weekdayOf(fourth) - weekStart, 7);
}

export function periodsOf({ FREQ, WKST, BYWEEKNO }: Rule): Periods {
  const yearOf = (day: number): number => new Date(day * DAY).getUTCFullYear();
  switch (FREQ) {
    case 'HOURLY':
    case 'DAILY':
      return { containing: (day) => day, firstDay: (period) => period };
    case 'WEEKLY':
      return { containing: (day) => Math.floor((day + 3 - WKST) / 7), firstDay: (period) => period * 7 - 3 + WKST };
    case 'MONTHLY':
      return {
        containing: (day) => yearOf(day) * 12 + new Date(day * DAY).getUTCMonth(),
        firstDay: (period) => firstDayOf(0, period),
      };
    case 'YEARLY':
      return BYWEEKNO
        ? {
            containing: (day) => yearOf(day - modulo(weekdayOf(day) - WKST, 7) + 3),
            firstDay: (period) => firstWeekOf(period, WKST),
          }
        : { containing: yearOf, firstDay: (period) => firstDayOf(period, 0) };
  }
}
