import type { Schemas } from '@edgeai/client';
import { type Day, dayAfter, dayIn } from './days';

type Span = Pick<Schemas['Event'], 'start' | 'end' | 'allDay'>;

/** An end is exclusive, so an event that ends at midnight does not touch the next day. */
export function daysCovered({ start, end, allDay }: Span, zone: string): { first: Day; last: Day } {
  if (allDay) return { first: start, last: dayAfter(end, { days: -1 }) };
  return { first: dayIn(start, zone), last: dayIn(Math.max(Date.parse(start), Date.parse(end) - 1), zone) };
}

/** Each day from `from` to before `to` that has events, in order. Events that take the whole day come first in it. */
export function eventsByDay<Event extends Span>(events: Event[], from: Day, to: Day, zone: string): Map<Day, Event[]> {
  const days = new Map<Day, Event[]>();
  const ordered = events.toSorted(
    (one, other) => Number(other.allDay) - Number(one.allDay) || Date.parse(one.start) - Date.parse(other.start),
  );
  for (const event of ordered) {
    const { first, last } = daysCovered(event, zone);
    for (let day = first > from ? first : from; day <= last && day < to; day = dayAfter(day, { days: 1 })) {
      const listed = days.get(day) ?? [];
      listed.push(event);
      days.set(day, listed);
    }
  }
  return new Map([...days].sort(([one], [other]) => one.localeCompare(other)));
}
