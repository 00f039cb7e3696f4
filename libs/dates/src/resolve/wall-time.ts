import { DateTime, type Zone } from 'luxon';
import { Doubt } from '../doubt';
import { type Day, nameDay } from './day';

/** Seconds after midnight as "15:00". */
export function nameTime(seconds: number): string {
  const pad = (value: number): string => String(Math.floor(value)).padStart(2, '0');
  return `${pad((seconds / 3600) % 24)}:${pad((seconds / 60) % 60)}`;
}

/** When the clocks of a zone first show a time, given in seconds after midnight. A skipped time moves forward. */
export function wallTime(day: Day, seconds: number, zone: Zone): DateTime<true> {
  const time = DateTime.fromObject(day.plus({ seconds }).toObject(), { zone });
  if (!time.isValid) throw new Doubt('Which date do you mean?');
  // Left alone, luxon picks one of a repeated hour by the offset in force as the process runs.
  return time.getPossibleOffsets().reduce((first, other) => (other < first ? other : first), time);
}

/** As `wallTime`, but asks about a time that the clocks skip. */
export function existingWallTime(day: Day, seconds: number, zone: Zone): DateTime<true> {
  const time = wallTime(day, seconds, zone);
  if (time.hour * 3600 + time.minute * 60 + time.second === seconds % 86_400) return time;
  const date = day.plus({ seconds });
  throw new Doubt(`The clocks skip ${nameTime(seconds)} on ${nameDay(date, date)}. What time do you mean?`);
}
