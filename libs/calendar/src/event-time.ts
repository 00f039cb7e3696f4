import { invalidRequest, isDate } from '@edgeai/schemas';
import { DateTime } from 'luxon';
import type { EventFields } from './event';
import { quickZone } from './quick-zone';
import { DAY, fromWall, HOUR, MINUTE, offsetAt, toWall } from './wall-time';

export type EventTime = Pick<EventFields, 'start' | 'end' | 'allDay' | 'timeZone'>;
export type Clock = Pick<EventTime, 'allDay' | 'timeZone'>;

/** As times are stored. The language reads these many times faster than Luxon. */
const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{3})?(Z|[+-]\d\d:\d\d)$/;

/** An instant shown in the zone; a date or wall time read in it. */
export function inZone(moment: string, zone: string): DateTime<true> {
  const options = { zone: quickZone(zone) };
  const time = INSTANT.test(moment)
    ? DateTime.fromMillis(Date.parse(moment), options)
    : DateTime.fromISO(moment, options);
  if (!time.isValid) throw new RangeError('A stored or validated time could not be read');
  return time;
}

/** The zone in which an event's numbers count. Dates belong to no zone, so they count in UTC. */
export function zoneOf({ allDay, timeZone }: Clock): string {
  return allDay ? 'UTC' : timeZone;
}

/** An all-day event keeps the date as it was written, whatever offset came with it. */
export function readTime(moment: string, { allDay, timeZone }: Clock): number {
  if (allDay) return Date.parse(moment.slice(0, 10));
  if (isDate(moment)) return fromWall(Date.parse(moment), timeZone);
  return /(Z|[+-]\d\d:\d\d)$/.test(moment) ? Date.parse(moment) : fromWall(Date.parse(`${moment}Z`), timeZone);
}

/** The wall time of a stored date or time. */
export function wallOf(moment: string, clock: Clock): number {
  return toWall(Date.parse(moment), zoneOf(clock));
}

export function writeTime(time: number, clock: Clock, field = 'start'): string {
  const exact = offsetAt(time, zoneOf(clock));
  // Before standard time a zone's offset had seconds, which ISO 8601 cannot write.
  const offset = exact % MINUTE === 0 ? exact : 0;
  const wall = new Date(time + offset);
  const year = wall.getUTCFullYear();
  if (!(year >= 1 && year <= 9999)) throw invalidRequest({ field, message: 'must be in the years 1 to 9999' });
  if (clock.allDay) return wall.toISOString().slice(0, 10);
  const inUtc = offset !== exact || clock.timeZone === 'UTC';
  const suffix = inUtc ? 'Z' : (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16);
  return wall.toISOString().replace(/(\.000)?Z$/, suffix);
}

export function lengthOf({ start, end }: Pick<EventTime, 'start' | 'end'>): number {
  return Date.parse(end) - Date.parse(start);
}

/**
 * Completes an event's times. They are written with the offset of the event's zone, so they hold the wall time and
 * also settle the repeated hour when clocks go back. A changed event keeps its length unless it is given an end.
 */
export function resolveEventTime(
  given: Pick<EventTime, 'start' | 'timeZone'> & Partial<EventTime & Pick<EventFields, 'kind'>>,
  previous?: Omit<EventTime, 'timeZone'>,
): EventTime {
  const allDay = given.allDay ?? isDate(given.start);
  if (!allDay && isDate(given.start)) {
    throw invalidRequest({ field: 'start', message: 'needs a time of day unless allDay is true' });
  }
  const clock = { allDay, timeZone: given.timeZone };
  const start = readTime(given.start, clock);
  const usualLength = allDay || given.kind === 'reminder' ? 0 : HOUR;
  const length = previous?.allDay === allDay ? lengthOf(previous) : usualLength;
  let end = given.end === undefined ? start + length : readTime(given.end, clock);
  if (end < start) throw invalidRequest({ field: 'end', message: 'must not be before start' });
  if (allDay && end === start) end = start + DAY;
  return { start: writeTime(start, clock), end: writeTime(end, clock, 'end'), ...clock };
}

/** An all-day event covers its dates wherever the user is, so it is read in their zone and not its own. */
export function instantFor(stored: string, userZone: string): number {
  return isDate(stored) ? fromWall(Date.parse(stored), userZone) : Date.parse(stored);
}

export function overlaps(event: Pick<EventTime, 'start' | 'end'>, from: number, to: number, userZone: string): boolean {
  const start = instantFor(event.start, userZone);
  return start < to && (start >= from || instantFor(event.end, userZone) > from);
}
