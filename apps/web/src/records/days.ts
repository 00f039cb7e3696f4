import { DateTime } from 'luxon';

/** A day is `YYYY-MM-DD`, and belongs to no zone. */
export type Day = string;

function dateOf(day: Day): DateTime {
  return DateTime.fromISO(day, { zone: 'utc' });
}

export function isDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && dateOf(text).isValid;
}

export function dayAfter(day: Day, span: { days?: number; months?: number }): Day {
  return dateOf(day).plus(span).toFormat('yyyy-MM-dd');
}

/** Monday is 1 and Sunday is 7. */
export function weekdayOf(day: Day): number {
  return dateOf(day).weekday;
}

export function dayIn(instant: string | number, zone: string): Day {
  return DateTime.fromJSDate(new Date(instant), { zone }).toFormat('yyyy-MM-dd');
}

/** As a `datetime-local` input holds it. */
export function wallTimeIn(instant: string | number, zone: string): string {
  return DateTime.fromJSDate(new Date(instant), { zone }).toFormat("yyyy-MM-dd'T'HH:mm");
}

export function instantOf(wallTime: string, zone: string): string {
  return DateTime.fromISO(wallTime, { zone }).toFormat("yyyy-MM-dd'T'HH:mm:ssZZ");
}
