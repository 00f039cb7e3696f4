import { completeEvent } from './complete-event';
import type { EventChanges, EventFields } from './event';
import { resolveEventTime } from './event-time';
import { movedSeries } from './moved-series';
import { isSeries } from './series';

const PATTERN = ['recurrence', 'extraDates', 'cancelledDates', 'overrides'] as const;

export function changedEvent(current: EventFields, changes: EventChanges): EventFields {
  const { start = current.start, timeZone = current.timeZone, kind = current.kind, end, allDay } = changes;
  const time = resolveEventTime({ start, end, allDay, timeZone, kind }, current);
  // A record may be sent back whole, so a pattern that is as it was read has not been chosen anew.
  const chosen = (Object.entries(changes) as [string, unknown][]).filter(([field, value]) => {
    const part = PATTERN.find((name) => name === field);
    return value !== undefined && !(part && JSON.stringify(value) === JSON.stringify(current[part]));
  });
  const given: EventChanges = Object.fromEntries(chosen);
  const moved = isSeries(current) && (time.start !== current.start || timeZone !== current.timeZone);
  const event = { ...current, ...(moved ? movedSeries(current, time, given.recurrence) : {}), ...given, ...time };
  const { cancelledDates, overrides } = isSeries(event) ? event : given;
  return completeEvent({ ...event, cancelledDates, overrides }, timeZone);
}
