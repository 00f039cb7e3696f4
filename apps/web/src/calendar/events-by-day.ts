import type { Schemas } from '@edgeai/client';
import { type Day, dayAfter, dayIn } from '../records/days';

type Span = Pick<Schemas['Event'], 'start' | 'end' | 'allDay'>;

/** An end is exclusive, so an event that ends at midnight does not touch the next day. */
export function daysCovered({ start, end, allDay }: Span, zone: string): { first: Day; last: Day } {
  if (allDay) return { first: start, last: dayAfter(end, { days: -1 }) };
  return { first: dayIn(start, zone), last: dayIn(Math.max(Date.parse(start), Date.parse(end) - 1), zone) };
}

/** The days in order. Events that take the whole day come first in it. */
function grouped<Event extends Span>(events: Event[], daysOf: (event: Event) => Day[]): Map<Day, Event[]> {
  const days = new Map<Day, Event[]>();
  const ordered = events.toSorted(
    (one, other) => Number(other.allDay) - Number(one.allDay) || Date.parse(one.start) - Date.parse(other.start),
  );
  for (const event of ordered) for (const day of daysOf(event)) days.set(day, [...(days.get(day) ?? []), event]);
  return new Map([...days].sort(([one], [other]) => one.localeCompare(other)));
}

/** Each event on every day that it touches, from `from` to before `to`. */
export function eventsByDay<Event extends Span>(events: Event[], from: Day, to: Day, zone: string): Map<Day, Event[]> {
  return grouped(events, (event) => {
    const { first, last } = daysCovered(event, zone);
    const days: Day[] = [];
    for (let day = first > from ? first : from; day <= last && day < to; day = dayAfter(day, { days: 1 })) days.push(day);
    return days;
  });
}

/** Each event once: on its first day, or on `from` if it is under way by then. */
export function eventsByFirstDay<Event extends Span>(events: Event[], from: Day, zone: string): Map<Day, Event[]> {
  return grouped(events, (event) => {
    const { first } = daysCovered(event, zone);
    return [first > from ? first : from];
  });
}
