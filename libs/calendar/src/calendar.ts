import type { Profiles } from '@edgeai/accounts';
import { invalidRequest, type Page, type UserId } from '@edgeai/schemas';
import { type Origin, Records, type Store } from '@edgeai/store';
import type { CalendarEvent, EventChanges, EventFields, EventQuery, NewEvent } from './event';
import { inZone, overlaps, resolveEventTime } from './event-time';

/** The furthest apart that two zones' midnights can be. */
const ZONE_SPREAD_MS = 26 * 3_600_000;

function finite(value: number): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}

export class Calendar {
  private readonly records: Records<EventFields, 'startsAt' | 'endsAt'>;

  constructor(
    store: Store,
    private readonly profiles: Profiles,
  ) {
    this.records = new Records(store, 'event', {
      name: 'events',
      keys: {
        startsAt: { kind: 'number', of: ({ start, timeZone }) => inZone(start, timeZone).toMillis() },
        endsAt: { kind: 'number', of: ({ end, timeZone }) => inZone(end, timeZone).toMillis() },
      },
      indexes: [{ keys: ['startsAt'] }],
    });
  }

  async create(userId: UserId, input: NewEvent, origin?: Origin): Promise<CalendarEvent> {
    const { title, location = null, notes = null } = input;
    const timeZone = input.timeZone ?? (await this.profiles.get(userId)).timeZone;
    return this.records.create(userId, { title, ...resolveEventTime({ ...input, timeZone }), location, notes }, origin);
  }

  get(userId: UserId, id: string): Promise<CalendarEvent> {
    return this.records.get(userId, id);
  }

  update(userId: UserId, id: string, changes: EventChanges): Promise<CalendarEvent> {
    return this.records.update(userId, id, (current) => ({
      ...changes,
      ...resolveEventTime({ start: current.start, timeZone: current.timeZone, ...changes }, current),
    }));
  }

  delete(userId: UserId, id: string): Promise<void> {
    return this.records.delete(userId, id);
  }

  /** Earliest first. With `from` or `to`, the events that overlap that range. */
  async list(userId: UserId, query: EventQuery, zone?: string): Promise<Page<CalendarEvent>> {
    const userZone = zone ?? (await this.profiles.get(userId)).timeZone;
    const from = query.from === undefined ? -Infinity : inZone(query.from, userZone).toMillis();
    const to = query.to === undefined ? Infinity : inZone(query.to, userZone).toMillis();
    if (to < from) throw invalidRequest({ field: 'to', message: 'must not be before from' });

    // The keys place an all-day event in its own zone, so the query is wider than the range and code narrows it.
    const where = { startsAt: { lt: finite(to + ZONE_SPREAD_MS) }, endsAt: { gte: finite(from - ZONE_SPREAD_MS) } };
    const items: CalendarEvent[] = [];
    let { cursor } = query;
    do {
      const limit = query.limit - items.length;
      const page = await this.records.find(userId, { where, orderBy: 'startsAt', limit, cursor });
      items.push(...page.items.filter((event) => overlaps(event, from, to, userZone)));
      cursor = page.nextCursor ?? undefined;
    } while (cursor !== undefined && items.length < query.limit);
    return { items, nextCursor: cursor ?? null };
  }
}
