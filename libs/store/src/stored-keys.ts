import type { WrappedKeys } from '@edgeai/crypto';
import type { UserId } from '@edgeai/schemas';
import type { Driver, Row, Table } from './driver';

export const KEY_TABLE = 'userKeys';
const table: Table = { name: KEY_TABLE, keys: ['owner'], indexes: [{ keys: ['owner'], acrossUsers: true }] };
const ID = 'data-key';
const PAGE_SIZE = 200;

/** Owns what belongs to no user. A token cannot name it, as a user's id has no control characters. */
export const SYSTEM_USER = '\u0001system' as UserId;

export async function storedKeys(driver: Driver): Promise<WrappedKeys> {
  await driver.ensure(table);
  return {
    get: async (userId) => (await driver.get(table, userId, ID))?.sealed,
    add: (userId, sealed) => driver.insert(table, { userId, id: ID, version: 1, keys: { owner: userId }, sealed }),
  };
}

/** False when the key was written since `row` was read. */
export async function replaceKey(driver: Driver, row: Row, sealed: Buffer): Promise<boolean> {
  return (await driver.replace(table, { ...row, version: row.version + 1, sealed }, row.version)) === 'replaced';
}

/** The keys of the owners that sort after this one, a page at a time. */
export async function* keyRows(driver: Driver, after: string): AsyncGenerator<Row[]> {
  for (let last: string | undefined = after; last !== undefined;) {
    const order = { key: 'owner', descending: false, after: { value: last, id: ID } };
    const rows = await driver.find(table, { userId: null, comparisons: [] }, order, PAGE_SIZE);
    yield rows;
    last = rows[PAGE_SIZE - 1]?.userId;
  }
}

/** Everyone who has a key, in a fixed order. */
export async function* keyOwners(driver: Driver, after: string = SYSTEM_USER): AsyncGenerator<UserId> {
  for await (const rows of keyRows(driver, after)) for (const { userId } of rows) yield userId as UserId;
}
