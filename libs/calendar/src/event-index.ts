import { searchTerms } from '@edgeai/schemas';
import type { CollectionDefinition } from '@edgeai/store';
import type { EventFields } from './event';
import { lengthOf, wallOf } from './event-time';
import { scheduleOf } from './recurrence/schedule';
import { isSeries } from './series';
import { DAY } from './wall-time';

export type EventKey = 'shape' | 'kind' | 'startsAt' | 'endsAt' | 'placeInYear' | 'terms';

/**
 * How an event is found. A short one starts at most `MAX_SHORT_LENGTH` before any range it touches, so it is found by
 * its start: an instant when `timed`, a date when `dated`. A `yearly` one, such as a birthday, is found by its place in
 * the year. Other series and `long` events are found by their last end.
 */
export type Shape = 'timed' | 'dated' | 'yearly' | 'long';
export const MAX_SHORT_LENGTH = 7 * DAY;

export const PLACES_IN_YEAR = 12 * 31;

/** The same for a date in every year, leap or not. */
export function placeInYear(wall: number): number {
  const date = new Date(wall);
  return date.getUTCMonth() * 31 + date.getUTCDate() - 1;
}

function isYearly(event: EventFields): boolean {
  if (event.recurrence === null || event.extraDates.length + event.overrides.length > 0) return false;
  const date = new Date(wallOf(event.start, event));
  const ownDate = `;BYMONTHDAY=${date.getUTCDate()};BYMONTH=${date.getUTCMonth() + 1}`;
  const rule = event.recurrence.replace(/;(INTERVAL|WKST|COUNT|UNTIL)=\w+/g, '');
  return lengthOf(event) <= DAY && (rule === 'FREQ=YEARLY' || rule === `FREQ=YEARLY${ownDate}`);
}

function shapeOf(event: EventFields): Shape {
  if (isYearly(event)) return 'yearly';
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
    placeInYear: { kind: 'number', of: (event) => (isYearly(event) ? placeInYear(wallOf(event.start, event)) : null) },
    terms: { kind: 'terms', of: (event) => shapedTerms(shapeOf(event), [event, ...event.overrides].flatMap(termsOf)) },
  },
  indexes: [
    { keys: ['startsAt'] },
    { keys: ['shape', 'startsAt'] },
    { keys: ['shape', 'endsAt'] },
    { keys: ['placeInYear'] },
    { keys: ['terms', 'startsAt'] },
  ],
};
