import type { Schemas } from '@edgeai/client';
import type { DateFormats } from './date-formats';

const DAY_MILLISECONDS = 86_400_000;

/** When an event is, in words. An all-day event's `end` is the day after its last. */
export function eventTime(
  { start, end, allDay }: Pick<Schemas['Event'], 'start' | 'end' | 'allDay'>,
  dates: DateFormats,
): string {
  if (allDay) {
    const last = new Date(Date.parse(end) - DAY_MILLISECONDS).toISOString().slice(0, 10);
    return last > start ? `${dates.date(start)} – ${dates.date(last)}` : `${dates.date(start)}, all day`;
  }
  if (Date.parse(end) === Date.parse(start)) return dates.dateTime(start);
  return `${dates.dateTime(start)} – ${dates.dayOf(start) === dates.dayOf(end) ? dates.time(end) : dates.dateTime(end)}`;
}
