import type { Profiles } from '@edgeai/accounts';
import { invalidRequest, type Page, searchTerms, type UserId } from '@edgeai/schemas';
import { type Origin, Records, type Store } from '@edgeai/store';
import type { DateTime } from 'luxon';
import { changedEvent } from './changed-event';
import { withCancelledInstance, withChangedInstance } from './changed-instance';
import { completeEvent } from './complete-event';
import type { CalendarEvent, EventChanges, EventFields, EventKind, EventQuery, NewEvent } from './event';
import type { Occurrence, OccurrenceChanges } from './event';
import { eventIndex, type EventKey } from './event-index';
import { readTime } from './event-time';
import { findOccurrences } from './find-occurrences';
import { cursorAt, positionAt } from './position';
import type { Search, Selection } from './selection';

export interface OccurrenceQuery {
  from: DateTime;
  /** Exclusive. */
  to?: DateTime;
  /** The user's zone, in which all-day events begin and end. */
  zone: string;
  limit: number;
  /** Keeps those whose title or location has every search term of these words. */
  words?: string;
  kind?: EventKind;
  /** Latest first. It needs `to`. */
  descending?: boolean;
}

export class Calendar {
  private readonly records: Records<EventFields, EventKey>;

  constructor(
    store: Store,
    private readonly profiles: Profiles,
  ) {
    this.records = new Records<EventFields, EventKey>(store, 'event', eventIndex);
  }

  async create(userId: UserId, input: NewEvent, origin?: Origin): Promise<CalendarEvent> {
    const zone = input.timeZone ?? (await this.profiles.get(userId)).timeZone;
    return this.records.create(userId, completeEvent(input, zone), origin);
  }

  get(userId: UserId, id: string): Promise<CalendarEvent> {
    return this.records.get(userId, id);
  }

  /** A new `start` moves a whole series, with its weekdays and exceptions. */
  update(userId: UserId, id: string, changes: EventChanges): Promise<CalendarEvent> {
    return this.records.update(userId, id, (current) => changedEvent(current, changes));
  }

  /** Sets every field as `rewrite` gives it. Unlike `update`, it infers nothing from what changed. */
  rewrite(userId: UserId, id: string, rewrite: (current: EventFields) => NewEvent): Promise<CalendarEvent> {
    return this.records.update(userId, id, (current) => completeEvent(rewrite(current), current.timeZone));
  }

  delete(userId: UserId, id: string): Promise<void> {
    return this.records.delete(userId, id);
  }

  /** Takes a record from `get`, and not an occurrence, which lacks the series' start and exceptions. */
  restore(userId: UserId, record: CalendarEvent): Promise<CalendarEvent> {
    return this.records.restore(userId, record);
  }

  cancelOccurrence(userId: UserId, id: string, recurrenceId: string): Promise<CalendarEvent> {
    return this.records.update(userId, id, (series) => withCancelledInstance(series, recurrenceId));
  }

  /** Moves or rewords one instance. It keeps its length unless it is given an end. */
  moveOccurrence(userId: UserId, id: string, recurrenceId: string, changes: OccurrenceChanges): Promise<CalendarEvent> {
    return this.records.update(userId, id, (series) => withChangedInstance(series, recurrenceId, changes));
  }

  /** The occurrences that overlap a range, by their start. */
  async occurrences(userId: UserId, { from, to, words = '', ...query }: OccurrenceQuery): Promise<Occurrence[]> {
    const range = { from: from.toMillis(), to: to?.toMillis() ?? Infinity };
    const descending = query.descending ?? false;
    const found = await this.search(userId, { ...query, ...range, descending, terms: searchTerms(words) });
    return found.map(({ occurrence }) => occurrence);
  }

  /** Earliest first: the stored events or, with `from` or `to`, the occurrences that overlap that range. */
  async list(userId: UserId, query: EventQuery, userZone?: string): Promise<Page<CalendarEvent>> {
    const { limit, cursor } = query;
    if (query.from === undefined && query.to === undefined) {
      return this.records.find(userId, { orderBy: 'startsAt', limit, cursor });
    }
    const zone = userZone ?? (await this.profiles.get(userId)).timeZone;
    const clock = { allDay: false, timeZone: zone };
    const from = query.from === undefined ? -Infinity : readTime(query.from, clock);
    const to = query.to === undefined ? Infinity : readTime(query.to, clock);
    if (to < from) throw invalidRequest({ field: 'to', message: 'must not be before from' });

    const after = cursor ? positionAt(cursor) : undefined;
    const found = await this.search(userId, { from, to, zone, limit: limit + 1, after, terms: [], descending: false });
    const last = found.length > limit ? found[limit - 1] : undefined;
    const items = found.slice(0, limit).map(({ occurrence }) => occurrence);
    return { items, nextCursor: last ? cursorAt(last.position) : null };
  }

  private search(userId: UserId, search: Search): Promise<Selection['chosen']> {
    return findOccurrences((query) => this.records.find(userId, query), search);
  }
}
