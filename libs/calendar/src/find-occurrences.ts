import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Page } from '@edgeai/schemas';
import type { Query } from '@edgeai/store';
import type { CalendarEvent } from './event';
import { type EventKey, MAX_SHORT_LENGTH, type Shape, shapedTerms } from './event-index';
import { type Search, Selection } from './selection';
import { DAY, HOUR, toWall } from './wall-time';

type Find = (query: Query<EventKey>) => Promise<Page<CalendarEvent>>;

const LONG_PAGE_SIZE = 200;
const MAX_BUSY_MS = 10;

function finite(value: number): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}

function filterOf(shape: Shape, { kind, terms }: Search): Query<EventKey>['where'] {
  return {
    shape,
    ...(kind ? { kind } : {}),
    ...(terms.length > 0 ? { terms: { all: shapedTerms(shape, terms) } } : {}),
  };
}

async function offerShort(shape: Shape, find: Find, search: Search, selection: Selection): Promise<void> {
  // Dates are keyed as wall times. Where clocks change at midnight, a day begins an hour after its key.
  const key = (instant: number, slack: number): number | undefined =>
    finite(shape === 'dated' ? toWall(instant, search.zone) + slack : instant);
  const [low, high] = selection.starts(MAX_SHORT_LENGTH);
  const where = {
    ...filterOf(shape, search),
    startsAt: { gte: key(low, -2 * HOUR), lte: key(high, HOUR) },
    endsAt: { gte: key(search.from, 0) },
  };
  let cursor: string | undefined;
  for (let limit = search.limit; ; limit = Math.max(limit, Math.min(limit * 4, LONG_PAGE_SIZE))) {
    const page = await find({ where, orderBy: 'startsAt', descending: search.descending, limit, cursor });
    for (const event of page.items) selection.offer(event);
    const last = page.items.at(-1);
    if (page.nextCursor === null || !last || selection.endsBy(last)) return;
    cursor = page.nextCursor;
  }
}

async function offerLong(find: Find, search: Search, selection: Selection): Promise<void> {
  const [low, high] = selection.starts(0);
  const where = {
    ...filterOf('long', search),
    startsAt: { lte: finite(high + DAY) },
    endsAt: { gte: finite(low - DAY) },
  };
  const orderBy = search.terms.length > 0 ? 'startsAt' : 'endsAt';
  let rested = performance.now();
  let cursor: string | undefined;
  do {
    const page = await find({ where, orderBy, limit: LONG_PAGE_SIZE, cursor });
    for (const event of page.items) {
      selection.offer(event);
      if (performance.now() - rested < MAX_BUSY_MS) continue;
      await nextTurn();
      rested = performance.now();
    }
    cursor = page.nextCursor ?? undefined;
  } while (cursor !== undefined);
}

/** Short events come first, because what they fill narrows the range in which series have to be expanded. */
export async function findOccurrences(find: Find, search: Search): Promise<Selection['chosen']> {
  const selection = new Selection(search);
  await offerShort('timed', find, search, selection);
  await offerShort('dated', find, search, selection);
  await offerLong(find, search, selection);
  return selection.chosen;
}
