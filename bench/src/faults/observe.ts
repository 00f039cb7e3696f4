import { z } from 'zod';
import type { CarefulClient } from './careful-client';
import { type History, type Shelf, shelves } from './history';

const pageSchema = z.object({ items: z.array(z.looseObject({ id: z.string() })), nextCursor: z.string().nullish() });

async function* recordsOn(client: CarefulClient, shelf: Shelf): AsyncGenerator<History['records'][number]> {
  const query = new URLSearchParams({ limit: '500' });
  for (;;) {
    const { items, nextCursor } = pageSchema.parse(
      (await client.insist('GET', `/api/${shelf}?${query.toString()}`)).body,
    );
    yield* items.map((item) => ({ shelf, id: item.id, text: JSON.stringify(item) }));
    if (!nextCursor) return;
    query.set('cursor', nextCursor);
  }
}

export async function hitsFor(client: CarefulClient, query: string, shelf: Shelf): Promise<string[]> {
  const { body } = await client.insist('POST', '/api/search', { query, in: [shelf] });
  return pageSchema.parse(body).items.map(({ id }) => id);
}

/** Adds to the history what the user now has, and what search finds of it. */
export async function observe(client: CarefulClient, history: History): Promise<void> {
  for (const shelf of shelves) for await (const record of recordsOn(client, shelf)) history.records.push(record);
  // Events are looked up in the calendar, and are not in the index.
  for (const { shelf, marker } of history.claims.filter((claim) => claim.shelf !== 'events')) {
    history.hits[marker] = await hitsFor(client, marker, shelf);
  }
}
