import { DateTime } from 'luxon';
import { monthName, weekdayName } from '../words/names';

/** A calendar date, held as midnight UTC so that no change of the clocks can disturb arithmetic on it. */
export type Day = DateTime<true>;

/** Undefined for a date that does not exist. */
export function dayFrom(year: number, month: number, day: number): Day | undefined {
  const date = DateTime.utc(year, month, day);
  return date.isValid ? date : undefined;
}

export const dayOf = (time: DateTime<true>): Day => time.toUTC(0, { keepLocalTime: true }).startOf('day');

export const onOrAfter = (day: Day, weekday: number): Day => day.plus({ days: (weekday - day.weekday + 7) % 7 });

export const onOrBefore = (day: Day, weekday: number): Day => day.minus({ days: (day.weekday - weekday + 7) % 7 });

/** The nth given weekday, or the nth day, of the month that holds `day`. The last is -1. */
export function nthOfMonth(day: Day, nth: number, weekday?: number): Day | undefined {
  const edge = nth < 0 ? day.endOf('month').startOf('day') : day.startOf('month');
  if (nth < 0) return weekday ? onOrBefore(edge, weekday) : edge;
  const found = weekday ? onOrAfter(edge, weekday).plus({ weeks: nth - 1 }) : edge.plus({ days: nth - 1 });
  return found.hasSame(day, 'month') ? found : undefined;
}

/** "Fri 13 March", with the year when it is not this one. */
export function nameDay(day: Day, today: Day): string {
  const year = day.year === today.year ? '' : ` ${day.year}`;
  return `${weekdayName(day.weekday).slice(0, 3)} ${day.day} ${monthName(day.month)}${year}`;
}
