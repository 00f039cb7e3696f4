import { invalidRequest, isDate } from '@edgeai/schemas';
import { DateTime, Duration } from 'luxon';
import type { EventFields } from './event';

export type EventTime = Pick<EventFields, 'start' | 'end' | 'allDay' | 'timeZone'>;

/** An instant shown in the zone; a date or wall time read in it. */
export function inZone(moment: string, zone: string): DateTime<true> {
  const time = DateTime.fromISO(moment, { zone });
  if (!time.isValid) throw new RangeError('A stored or validated time could not be read');
  return time;
}

function written(time: DateTime<true>, allDay: boolean, field: string): string {
  if (time.year < 1 || time.year > 9999) throw invalidRequest({ field, message: 'must be in the years 1 to 9999' });
  if (allDay) return time.toISODate();
  // Before standard time a zone's offset had seconds, which ISO 8601 cannot write.
  return (Number.isInteger(time.offset) ? time : time.toUTC()).toISO({ suppressMilliseconds: true });
}

/** An all-day event keeps the date as it was written, whatever offset came with it. */
function read(moment: string, allDay: boolean, zone: string): DateTime<true> {
  return allDay ? inZone(moment.slice(0, 10), 'UTC') : inZone(moment, zone);
}

function lengthOf(previous: EventTime | undefined, allDay: boolean): Duration {
  if (previous?.allDay !== allDay) return Duration.fromObject(allDay ? { days: 1 } : { hours: 1 });
  return inZone(previous.end, 'UTC').diff(inZone(previous.start, 'UTC'));
}

/**
 * Completes an event's times. They are written with the offset of the event's zone, so they hold the wall time and
 * also settle the repeated hour when clocks go back. A changed event keeps its length unless it is given an end.
 */
export function resolveEventTime(
  given: Pick<EventTime, 'start' | 'timeZone'> & Partial<EventTime>,
  previous?: EventTime,
): EventTime {
  const { timeZone } = given;
  const allDay = given.allDay ?? isDate(given.start);
  if (!allDay && isDate(given.start)) {
    throw invalidRequest({ field: 'start', message: 'needs a time of day unless allDay is true' });
  }
  const start = read(given.start, allDay, timeZone);
  let end = given.end === undefined ? start.plus(lengthOf(previous, allDay)) : read(given.end, allDay, timeZone);
  if (end < start) throw invalidRequest({ field: 'end', message: 'must not be before start' });
  if (allDay && end.equals(start)) end = start.plus({ days: 1 });
  return { start: written(start, allDay, 'start'), end: written(end, allDay, 'end'), allDay, timeZone };
}

/** An all-day event covers its dates wherever the user is, so it is read in their zone and not its own. */
export function overlaps(event: EventTime, from: number, to: number, userZone: string): boolean {
  const start = inZone(event.start, userZone).toMillis();
  return start < to && (start >= from || inZone(event.end, userZone).toMillis() > from);
}
