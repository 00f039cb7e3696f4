import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Page } from '@edgeai/schemas';
import type { Query } from '@edgeai/store';
import type { CalendarEvent } from './event';
import { type EventKey, MAX_SHORT_LENGTH, placeInYear, PLACES_IN_YEAR, type Shape, shapedTerms } from './event-index';
import { type Search, Selection } from './selection';
import { DAY, FIRST_TIME, HOUR, modulo, toWall } from './wall-time';

type Find = (query: Query<EventKey>) => Promise<Page<CalendarEvent>>;

const LONG_PAGE_SIZE = 200;
const MAX_BUSY_MS = 10;
const SHORT_RANGE = 8 * DAY;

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

async function offerAll(find: Find, query: Omit<Query<EventKey>, 'limit'>, selection: Selection): Promise<void> {
  let rested = performance.now();
  let cursor: string | undefined;
  do {
    const page = await find({ ...query, limit: LONG_PAGE_SIZE, cursor });
    for (const event of page.items) {
      selection.offer(event);
      if (performance.now() - rested < MAX_BUSY_MS) continue;
      await nextTurn();
      rested = performance.now();
    }
    cursor = page.nextCursor ?? undefined;
  } while (cursor !== undefined);
}

/** Goes round the year at most once, in growing steps, until nothing later could be chosen. */
async function offerYearly(find: Find, search: Search, selection: Selection): Promise<void> {
  const hasTerms = search.terms.length > 0;
  // Only yearly events have a place, and without their shape in the query the store is sure to use its index.
  const { shape, ...filter } = filterOf('yearly', search) ?? {};
  const offerPlaces = (gte: number, lt: number): Promise<void> =>
    offerAll(
      find,
      { where: { ...filter, placeInYear: { gte, lt } }, orderBy: hasTerms ? 'startsAt' : 'placeInYear' },
      selection,
    );

  const first = Math.max(selection.starts(DAY)[0] - DAY, FIRST_TIME);
  const origin = placeInYear(first);
  for (
    let [done, reach] = [0, hasTerms || search.descending ? Infinity : 10 * DAY];
    done < PLACES_IN_YEAR;
    reach *= 4
  ) {
    const needed = selection.starts(DAY)[1] + DAY - first;
    const span = Math.max(0, Math.min(reach, needed));
    const upTo = span > 360 * DAY ? PLACES_IN_YEAR : modulo(placeInYear(first + span) - origin, PLACES_IN_YEAR) + 1;
    if (upTo <= done) return;
    const [low, high] = [origin + done, origin + upTo];
    if (low < PLACES_IN_YEAR) await offerPlaces(low, high);
    if (high > PLACES_IN_YEAR) await offerPlaces(low - PLACES_IN_YEAR, high - PLACES_IN_YEAR);
    done = upTo;
  }
}

function offerLong(find: Find, search: Search, selection: Selection): Promise<void> {
  const [low, high] = selection.starts(0);
  const where = {
    ...filterOf('long', search),
    startsAt: { lte: finite(high + DAY) },
    endsAt: { gte: finite(low - DAY) },
  };
  return offerAll(find, { where, orderBy: search.terms.length > 0 ? 'startsAt' : 'endsAt' }, selection);
}

/** In a long range short events come first, because what they fill narrows the part in which series are expanded. */
export async function findOccurrences(find: Find, search: Search): Promise<Selection['chosen']> {
  const selection = new Selection(search);
  const offers = [
    () => offerShort('timed', find, search, selection),
    () => offerShort('dated', find, search, selection),
    () => offerYearly(find, search, selection),
    () => offerLong(find, search, selection),
  ];
  if (search.to - search.from <= SHORT_RANGE) await Promise.all(offers.map((offer) => offer()));
  else for (const offer of offers) await offer();
  return selection.chosen;
}
