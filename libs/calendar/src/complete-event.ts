import { invalidRequest } from '@edgeai/schemas';
import { type EventFields, MAX_OVERRIDES, MAX_SERIES_DATES, type NewEvent, type Override } from './event';
import { type EventTime, resolveEventTime } from './event-time';
import { formatRule, parseRule, ruleFault } from './recurrence/rule';
import { scheduleOf } from './recurrence/schedule';
import { isSeries, recurrenceIdOf } from './series';
import { LAST_TIME } from './wall-time';

/** A series is one record, read whole by every range that it touches. */
const MAX_OVERRIDE_CHARACTERS = 2_000_000;

function checkedRule(text: string, time: EventTime): string {
  const rule = parseRule(text);
  if (time.allDay && rule.FREQ === 'HOURLY') throw ruleFault('an all-day event cannot repeat hourly');
  const recurrence = formatRule(rule);
  const schedule = scheduleOf({ ...time, recurrence });
  if (!schedule?.matchesWithin(schedule.first, LAST_TIME))
    throw ruleFault('matches no date in the 40 years from start');
  if (schedule.last < schedule.first) throw ruleFault('UNTIL must not be before start');
  return recurrence;
}

function byTime(one: string, other: string): number {
  return Date.parse(one) - Date.parse(other);
}

function dates(moments: string[], series: EventTime, field: string): string[] {
  const unique = [...new Set(moments.map((moment) => recurrenceIdOf(series, moment, field)))];
  if (unique.length > MAX_SERIES_DATES) throw invalidRequest({ field, message: `must be at most ${MAX_SERIES_DATES}` });
  return unique.sort(byTime);
}

/** An override keeps only the words that differ from the series', so that it follows when the series is renamed. */
function overridesOf(given: NonNullable<NewEvent['overrides']>, series: Omit<EventFields, 'overrides'>): Override[] {
  const overrides = new Map<string, Override>();
  for (const one of given) {
    const recurrenceId = recurrenceIdOf(series, one.recurrenceId, 'overrides');
    const { kind, timeZone } = series;
    const { start, end } = resolveEventTime({ start: one.start ?? recurrenceId, end: one.end, kind, timeZone }, series);
    const differing = (['title', 'location', 'notes'] as const).filter(
      (field) => ![undefined, series[field]].includes(one[field]),
    );
    overrides.set(recurrenceId, {
      recurrenceId,
      start,
      end,
      ...Object.fromEntries(differing.map((field) => [field, one[field]])),
    });
  }
  for (const cancelled of series.cancelledDates) overrides.delete(cancelled);
  const kept = [...overrides.values()];
  if (kept.length > MAX_OVERRIDES || JSON.stringify(kept).length > MAX_OVERRIDE_CHARACTERS) {
    const message = `must be at most ${MAX_OVERRIDES}, with ${MAX_OVERRIDE_CHARACTERS} characters in all`;
    throw invalidRequest({ field: 'overrides', message });
  }
  return kept.sort((one, other) => byTime(one.recurrenceId, other.recurrenceId));
}

/** Checks an event and gives it the one form in which it is stored. `userZone` is for one that names no zone. */
export function completeEvent(input: NewEvent, userZone: string): EventFields {
  const { title, kind = 'event', location = null, notes = null, uid = null, recurrence = null } = input;
  const time = resolveEventTime({ ...input, timeZone: input.timeZone ?? userZone });
  const event = {
    ...{ title, kind, ...time, location, notes, uid },
    recurrence: recurrence === null ? null : checkedRule(recurrence, time),
    extraDates: dates(input.extraDates ?? [], time, 'extraDates'),
    cancelledDates: dates(input.cancelledDates ?? [], time, 'cancelledDates'),
  };
  const stray = (['cancelledDates', 'overrides'] as const).find((field) => input[field]?.length);
  if (stray && !isSeries(event)) throw invalidRequest({ field: stray, message: 'needs a recurrence or extraDates' });
  return { ...event, overrides: overridesOf(input.overrides ?? [], event) };
}
