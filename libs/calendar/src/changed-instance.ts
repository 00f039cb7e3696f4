import { notFound } from '@edgeai/errors';
import { isDate } from '@edgeai/schemas';
import { completeEvent } from './complete-event';
import type { EventFields, OccurrenceChanges } from './event';
import { resolveEventTime } from './event-time';
import { hasInstance, isSeries, recurrenceIdOf } from './series';

function instanceOf(series: EventFields, moment: string): string {
  const recurrenceId = recurrenceIdOf(series, moment, 'recurrenceId');
  if (!isSeries(series) || !hasInstance(series, recurrenceId)) throw notFound('occurrence of this event');
  return recurrenceId;
}

export function withCancelledInstance(series: EventFields, moment: string): EventFields {
  const cancelledDates = [...series.cancelledDates, instanceOf(series, moment)];
  return completeEvent({ ...series, cancelledDates }, series.timeZone);
}

/** Changing a cancelled instance brings it back. */
export function withChangedInstance(series: EventFields, moment: string, changes: OccurrenceChanges): EventFields {
  const { kind, timeZone } = series;
  const recurrenceId = instanceOf(series, moment);
  const earlier = series.overrides.find((override) => override.recurrenceId === recurrenceId);
  const { start, end } = resolveEventTime(
    { start: changes.start ?? earlier?.start ?? recurrenceId, end: changes.end, kind, timeZone },
    earlier ? { ...earlier, allDay: isDate(earlier.start) } : series,
  );
  const overrides = [...series.overrides, { ...earlier, ...changes, recurrenceId, start, end }];
  const cancelledDates = series.cancelledDates.filter((date) => date !== recurrenceId);
  return completeEvent({ ...series, overrides, cancelledDates }, timeZone);
}
