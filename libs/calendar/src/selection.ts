import { isDate } from '@edgeai/schemas';
import type { CalendarEvent, EventKind, Occurrence, Override } from './event';
import { termsOf } from './event-index';
import { instantFor, lengthOf, overlaps, writeTime, zoneOf } from './event-time';
import { comparePositions, type Position } from './position';
import { scheduleOf } from './recurrence/schedule';
import { isSeries } from './series';
import { DAY, fromWall, HOUR, LAST_TIME, toWall } from './wall-time';

export interface Search {
  from: number;
  to: number;
  zone: string;
  limit: number;
  terms: readonly string[];
  kind?: EventKind;
  descending: boolean;
  /** Where the previous page ended. Only for a search that ascends. */
  after?: Position;
}

/** More than clocks change by. Wall times are read this far beyond a range, and instants then decide. */
const CLOCK_CHANGE = 3 * HOUR;

/** The first occurrences of a search among the events offered so far. The fuller it is, the less has to be read. */
export class Selection {
  readonly chosen: { position: Position; occurrence: Occurrence }[] = [];

  constructor(private readonly search: Search) {}

  /** The earliest and the latest start, both included, that could still be chosen for something this long. */
  starts(length: number): [number, number] {
    const { from, to, limit, descending, after } = this.search;
    const [low, high] = [Math.max(from - length, after?.[0] ?? -Infinity), to - 1];
    const worst = this.chosen[limit - 1]?.position[0];
    return worst === undefined ? [low, high] : descending ? [Math.max(low, worst), high] : [low, worst];
  }

  /** Whether nothing that comes after this single event, in the order of the search, can be chosen. */
  endsBy({ start, id }: CalendarEvent): boolean {
    const worst = this.chosen[this.search.limit - 1];
    return worst !== undefined && !this.precedes([instantFor(start, this.search.zone), id, ''], worst.position);
  }

  offer(event: CalendarEvent): void {
    if (!isSeries(event)) {
      if (this.hasTerms(event)) this.add(event, { start: event.start, end: event.end, recurrenceId: null });
      return;
    }
    for (const override of event.overrides) if (this.hasTerms({ ...event, ...override })) this.add(event, override);
    if (this.hasTerms(event)) this.offerUnchanged(event);
  }

  private offerUnchanged(series: CalendarEvent): void {
    const [length, zone] = [lengthOf(series), zoneOf(series)];
    const taken = new Set(
      [...series.cancelledDates, ...series.overrides.map((one) => one.recurrenceId)].map(Date.parse),
    );
    const slack = series.allDay ? CLOCK_CHANGE : 0;
    const offerAt = (time: number): void => {
      if (taken.has(time) || time + length > LAST_TIME) return;
      taken.add(time);
      const instant = series.allDay ? fromWall(time, this.search.zone) : time;
      const [low, high] = this.starts(length + slack);
      if (instant < low || instant > high) return;
      const start = writeTime(time, series);
      this.add(series, { start, end: writeTime(time + length, series), recurrenceId: start });
    };
    for (const start of [series.start, ...series.extraDates]) offerAt(Date.parse(start));

    const schedule = scheduleOf(series);
    const walls = (): [number, number] => {
      const [low, high] = this.starts(length);
      const wallZone = series.allDay ? this.search.zone : zone;
      return [toWall(low, wallZone) - CLOCK_CHANGE, toWall(Math.min(high, LAST_TIME + DAY), wallZone) + CLOCK_CHANGE];
    };
    for (const wall of schedule?.between(...walls(), this.search.descending) ?? []) {
      const [low, high] = walls();
      if (wall < low || wall > high) break;
      if (wall !== schedule?.first) offerAt(fromWall(wall, zone));
    }
  }

  private hasTerms(instance: Pick<CalendarEvent, 'title' | 'location'>): boolean {
    if (this.search.terms.length === 0) return true;
    const own = termsOf(instance);
    return this.search.terms.every((term) => own.includes(term));
  }

  private precedes(one: Position, other: Position): boolean {
    return comparePositions(one, other) * (this.search.descending ? -1 : 1) < 0;
  }

  private add(event: CalendarEvent, instance: Omit<Override, 'recurrenceId'> & Pick<Occurrence, 'recurrenceId'>): void {
    const { from, to, zone, limit, after } = this.search;
    const position: Position = [instantFor(instance.start, zone), event.id, instance.recurrenceId ?? ''];
    if (!overlaps(instance, from, to, zone) || (after && !this.precedes(after, position))) return;
    const place = this.chosen.findLastIndex((earlier) => this.precedes(earlier.position, position)) + 1;
    if (place >= limit) return;
    const allDay = isDate(instance.start);
    const occurrence = { ...event, ...instance, allDay, extraDates: [], cancelledDates: [], overrides: [] };
    this.chosen.splice(place, 0, { position, occurrence });
    if (this.chosen.length > limit) this.chosen.pop();
  }
}
