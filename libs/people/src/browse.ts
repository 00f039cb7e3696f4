import { setImmediate as nextTurn } from 'node:timers/promises';
import { DomainError } from '@edgeai/errors';
import type { Page, PageQuery } from '@edgeai/schemas';
import { z } from 'zod';
import type { Connection } from './connection';

type Position = { value: number; id: string };

/** One part of a list, in the order of one stored key. */
export interface Stretch {
  key: string;
  valueOf: (connection: Connection) => number;
  read: (after: Position | undefined) => Promise<Page<Connection>>;
}

function cursorAt({ key, valueOf }: Stretch, connection: Connection): string {
  return Buffer.from(JSON.stringify([key, valueOf(connection), connection.id])).toString('base64url');
}

function startOf(stretches: readonly Stretch[], cursor: string | undefined): { first: number; after?: Position } {
  if (!cursor) return { first: 0 };
  try {
    const keys = stretches.map(({ key }) => key);
    const [key, value, id] = z
      .tuple([z.enum(keys), z.number(), z.string()])
      .parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
    return { first: keys.indexOf(key), after: { value, id } };
  } catch (cause) {
    throw new DomainError('invalid_cursor', 'cursor: must be the nextCursor of an earlier page of this list', {
      cause,
    });
  }
}

/** A page of the connections that match. They are sealed, so each has to be read to be tested. */
export async function browse(
  stretches: readonly Stretch[],
  matches: (connection: Connection) => boolean,
  { limit, cursor }: PageQuery,
): Promise<Page<Connection>> {
  const start = startOf(stretches, cursor);
  const items: Connection[] = [];
  let nextCursor = '';
  for (const [at, stretch] of stretches.slice(start.first).entries()) {
    let after = at === 0 ? start.after : undefined;
    do {
      const page = await stretch.read(after);
      for (const connection of page.items.filter(matches)) {
        if (items.length === limit) return { items, nextCursor };
        if (items.push(connection) === limit) nextCursor = cursorAt(stretch, connection);
      }
      const last = page.nextCursor === null ? undefined : page.items.at(-1);
      after = last && { value: stretch.valueOf(last), id: last.id };
      // SQLite answers without a turn of the event loop, and chat shares this process.
      await nextTurn();
    } while (after);
  }
  return { items, nextCursor: null };
}
