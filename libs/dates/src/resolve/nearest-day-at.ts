import type { Zone } from 'luxon';
import { type Day, dayOf } from './day';
import type { Frame } from './frame';
import { wallTime } from './wall-time';

/** The day of a time's next occurrence, or of its latest. */
export function nearestDayAt(seconds: number, zone: Zone, { now, prefer }: Frame): Day {
  const today = dayOf(now.toUTC().plus({ minutes: zone.offset(now.toMillis()) }));
  const days = [-2, -1, 0, 1].map((step) => today.plus({ days: step }));
  const found =
    prefer === 'future'
      ? days.find((day) => wallTime(day, seconds, zone) >= now)
      : days.findLast((day) => wallTime(day, seconds, zone) <= now);
  return found ?? today;
}
