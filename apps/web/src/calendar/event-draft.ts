import type { Schemas } from '@edgeai/client';
import { changedFields } from '../records/changed-fields';
import { type Day, dayAfter, instantOf, isDay, wallTimeIn } from '../records/days';
import { type Repeat, repeatOf, ruleOf } from './repeat';

/** An event as its form holds it: in the user's zone, and with the last day of an all-day event as its end. */
export interface EventDraft {
  title: string;
  kind: Schemas['Event']['kind'];
  allDay: boolean;
  startDay: Day;
  startTime: string;
  endDay: Day;
  endTime: string;
  location: string;
  notes: string;
  repeat: Repeat;
}

type Wording = Pick<Schemas['Event'], 'title' | 'kind' | 'location' | 'notes'>;
type Times = Pick<Schemas['Event'], 'start' | 'end' | 'allDay'>;

export function blankDraft(day: Day): EventDraft {
  const times = { allDay: false, startDay: day, startTime: '09:00', endDay: day, endTime: '10:00' };
  return { title: '', kind: 'event', ...times, location: '', notes: '', repeat: repeatOf(null, 'UTC') };
}

export function draftOf(event: Schemas['Event'], zone: string): EventDraft {
  const { title, kind, allDay } = event;
  const start = allDay ? `${event.start}T09:00` : wallTimeIn(event.start, zone);
  const end = allDay ? `${dayAfter(event.end, { days: -1 })}T10:00` : wallTimeIn(event.end, zone);
  return {
    ...{ title, kind, allDay, location: event.location ?? '', notes: event.notes ?? '' },
    ...{ startDay: start.slice(0, 10), startTime: start.slice(11), endDay: end.slice(0, 10), endTime: end.slice(11) },
    repeat: repeatOf(event.recurrence, zone),
  };
}

/** Moving the start takes the end along. While a date is half typed, the end waits where it is. */
export function withStart(draft: EventDraft, lastWhole: EventDraft, startDay: Day, startTime: string): EventDraft {
  const wall = (day: Day, time: string): number => Date.parse(`${day}T${time}Z`);
  const length = wall(draft.endDay, draft.endTime) - wall(lastWhole.startDay, lastWhole.startTime);
  if (!isDay(startDay) || startTime === '' || !(length >= 0)) return { ...draft, startDay, startTime };
  const end = wallTimeIn(wall(startDay, startTime) + length, 'UTC');
  return { ...draft, startDay, startTime, endDay: end.slice(0, 10), endTime: end.slice(11) };
}

function wordingOf({ title, kind, location, notes }: EventDraft): Wording {
  return { title, kind, location: location || null, notes: notes || null };
}

function timesOf({ allDay, startDay, startTime, endDay, endTime }: EventDraft, zone: string): Times {
  return allDay
    ? { allDay, start: startDay, end: dayAfter(endDay, { days: 1 }) }
    : { allDay, start: instantOf(`${startDay}T${startTime}`, zone), end: instantOf(`${endDay}T${endTime}`, zone) };
}

export function newEventOf(draft: EventDraft, zone: string): Schemas['NewEvent'] {
  return { ...wordingOf(draft), ...timesOf(draft, zone), timeZone: zone, recurrence: ruleOf(draft.repeat) };
}

/** Only what the user changed, so that the event's own zone, its seconds and its exceptions stay. */
export function changesOf(before: EventDraft, after: EventDraft, zone: string): Schemas['EventChanges'] {
  const times = timesOf(after, zone);
  const moved = changedFields(timesOf(before, zone), times);
  const recurrence = ruleOf(after.repeat);
  return {
    ...changedFields(wordingOf(before), wordingOf(after)),
    ...moved,
    // Without an end, the server would keep the length.
    ...(moved.start !== undefined && { end: times.end }),
    ...(moved.allDay === false && { timeZone: zone }),
    ...(recurrence !== ruleOf(before.repeat) && { recurrence }),
  };
}
