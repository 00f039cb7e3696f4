import type { Schemas } from '@edgeai/client';

export type Result =
  | { kind: 'person'; name: string; person: Schemas['Connection'] }
  | { kind: 'event'; name: string; event: Schemas['Event'] };

/** A reply's records carry no type, so those that have a card are known by their fields. */
export function resultOf(record: object): Result | undefined {
  if ('emails' in record && 'name' in record) {
    const person = record as Schemas['Connection'];
    return { kind: 'person', name: person.name, person };
  }
  if ('start' in record && 'allDay' in record) {
    const event = record as Schemas['Event'];
    return { kind: 'event', name: event.title, event };
  }
  return undefined;
}
