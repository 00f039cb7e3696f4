import type { DateTime } from 'luxon';

export function atTimeOf(day: DateTime<true>, { hour, minute, second, zone }: DateTime<true>): DateTime<true> {
  return day.setZone(zone, { keepLocalTime: true }).set({ hour, minute, second, millisecond: 0 }) as DateTime<true>;
}

/** As the calendar takes it: a date for a whole day, and an instant otherwise. */
export function momentOf(time: DateTime<true>, hasTime: boolean): string {
  return hasTime ? time.toISO({ suppressMilliseconds: true }) : time.toISODate();
}
