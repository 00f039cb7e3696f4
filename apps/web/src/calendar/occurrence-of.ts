import type { Schemas } from '@edgeai/client';
import { dayAfter } from '../records/days';

const DAY_MILLISECONDS = 86_400_000;

/** One instance of a series, by its original start; with none, the event as it is stored. */
export function occurrenceOf(series: Schemas['Event'], recurrenceId: string | null): Schemas['Event'] {
  const start = Date.parse(recurrenceId ?? '');
  const isSeries = series.recurrence !== null || series.extraDates.length > 0;
  if (recurrenceId === null || Number.isNaN(start) || !isSeries) return series;
  const override = series.overrides.find((one) => Date.parse(one.recurrenceId) === start);
  if (override) return { ...series, ...override, allDay: !override.start.includes('T') };
  const length = Date.parse(series.end) - Date.parse(series.start);
  const end = series.allDay
    ? dayAfter(recurrenceId, { days: length / DAY_MILLISECONDS })
    : new Date(start + length).toISOString();
  return { ...series, recurrenceId, start: recurrenceId, end };
}
