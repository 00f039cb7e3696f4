import { searchTerms } from '@edgeai/schemas';
import type { CollectionDefinition } from '@edgeai/store';
import type { EventFields } from './event';
import { lengthOf } from './event-time';
import { scheduleOf } from './recurrence/schedule';
import { isSeries } from './series';
import { DAY } from './wall-time';

export type EventKey = 'shape' | 'kind' | 'startsAt' | 'endsAt' | 'terms';

/**
 * How an event is found. A short one starts at most `MAX_SHORT_LENGTH` before any range it touches, so it is found by
 * its start: an instant when `timed`, a date when `dated`. Series and `long` events are found by their last end.
 */
export type Shape = 'timed' | 'dated' | 'long';
export const MAX_SHORT_LENGTH = 7 * DAY;

function shapeOf(event: EventFields): Shape {
  if (isSeries(event) || lengthOf(event) > MAX_SHORT_LENGTH) return 'long';
  return event.allDay ? 'dated' : 'timed';
}

export function termsOf({ title, location }: Partial<Pick<EventFields, 'title' | 'location'>>): string[] {
  return searchTerms(`${title ?? ''} ${location ?? ''}`);
}

/** Each shape has terms of its own, so that a search for one does not step over the others. */
export function shapedTerms(shape: Shape, terms: readonly string[]): string[] {
  return terms.map((term) => `${shape} ${term}`);
}

function firstStart({ start, extraDates, overrides }: EventFields): number {
  return Math.min(...[start, ...extraDates, ...overrides.map((one) => one.start)].map(Date.parse));
}

/** For a series this may be a wall time, and so up to a day out. */
function lastEnd(event: EventFields): number {
  const lastStart = Math.max(
    scheduleOf(event)?.last ?? -Infinity,
    ...[event.start, ...event.extraDates].map(Date.parse),
  );
  return Math.max(lastStart + lengthOf(event), ...event.overrides.map(({ end }) => Date.parse(end)));
}

export const eventIndex: CollectionDefinition<EventFields, EventKey> = {
  name: 'events',
  keys: {
    shape: { kind: 'id', of: shapeOf },
    kind: { kind: 'text', of: ({ kind }) => kind },
    startsAt: { kind: 'number', of: firstStart },
    endsAt: { kind: 'number', of: lastEnd },
    terms: { kind: 'terms', of: (event) => shapedTerms(shapeOf(event), [event, ...event.overrides].flatMap(termsOf)) },
  },
  indexes: [
    { keys: ['startsAt'] },
    { keys: ['shape', 'startsAt'] },
    { keys: ['shape', 'endsAt'] },
    { keys: ['terms', 'startsAt'] },
  ],
};
