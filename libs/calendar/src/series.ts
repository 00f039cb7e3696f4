import { isDate } from '@edgeai/schemas';
import type { EventFields } from './event';
import { type EventTime, readTime, wallOf, writeTime, zoneOf } from './event-time';
import { scheduleOf } from './recurrence/schedule';
import { DAY, fromWall, modulo } from './wall-time';

export function isSeries({ recurrence, extraDates }: Pick<EventFields, 'recurrence' | 'extraDates'>): boolean {
  return recurrence !== null || extraDates.length > 0;
}

/** The stored spelling of an instance's start. For a timed series, a date stands for its usual time on that day. */
export function recurrenceIdOf(series: EventTime, moment: string, field: string): string {
  const time =
    isDate(moment) && !series.allDay
      ? fromWall(Date.parse(moment) + modulo(wallOf(series.start, series), DAY), series.timeZone)
      : readTime(moment, series);
  return writeTime(time, series, field);
}

/** Whether the series has, or had until it was cancelled, an instance with this original start. */
export function hasInstance(series: EventFields, recurrenceId: string): boolean {
  const listed = [series.start, ...series.extraDates, ...series.cancelledDates];
  if (listed.includes(recurrenceId) || series.overrides.some((one) => one.recurrenceId === recurrenceId)) return true;
  const wall = wallOf(recurrenceId, series);
  // A time that the clocks skip is held later than the rule says, so the same wall time is not enough to look for.
  const near = scheduleOf(series)?.between(wall - DAY, wall) ?? [];
  return [...near].some((time) => fromWall(time, zoneOf(series)) === Date.parse(recurrenceId));
}
