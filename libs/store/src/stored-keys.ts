import { beingErased, type WrappedKeys } from '@edgeai/crypto';
import { SYSTEM_USER, type UserId } from '@edgeai/schemas';
import type { Driver, Row, Table } from './driver';

export const KEY_TABLE = 'userKeys';
/** While a user is erased, their row holds no key but `erasingUntil`: the end of the lease of whoever is at it. */
export const keysTable: Table = {
  name: KEY_TABLE,
  keys: ['owner', 'erasingUntil'],
  indexes: [
    { keys: ['owner'], acrossUsers: true },
    { keys: ['erasingUntil'], acrossUsers: true },
  ],
};
export const KEY_ID = 'data-key';
const PAGE_SIZE = 200;

export function isErasure(row: Row | undefined): boolean {
  return row !== undefined && 'erasingUntil' in row.keys;
}

export async function storedKeys(driver: Driver): Promise<WrappedKeys> {
  await driver.ensure(keysTable);
  return {
    get: async (userId) => {
      const row = await driver.get(keysTable, userId, KEY_ID);
      if (isErasure(row)) throw beingErased();
      return row?.sealed;
    },
    add: (userId, sealed) =>
      driver.insert(keysTable, { userId, id: KEY_ID, version: 1, keys: { owner: userId }, sealed }),
  };
}

/** False when the key was written since `row` was read. */
export async function replaceKey(driver: Driver, row: Row, sealed: Buffer): Promise<boolean> {
  return (await driver.replace(keysTable, { ...row, version: row.version + 1, sealed }, row.version)) === 'replaced';
}

/** The keys of the owners that sort after this one, a page at a time. */
export async function* keyRows(driver: Driver, after: string): AsyncGenerator<Row[]> {
  for (let last: string | undefined = after; last !== undefined;) {
    const order = { key: 'owner', descending: false, after: { value: last, id: KEY_ID } };
    const rows = await driver.find(keysTable, { userId: null, comparisons: [] }, order, PAGE_SIZE);
    yield rows.filter((row) => !isErasure(row));
    last = rows[PAGE_SIZE - 1]?.userId;
  }
}

/** Everyone who has a key, in a fixed order. */
export async function* keyOwners(driver: Driver, after: string = SYSTEM_USER): AsyncGenerator<UserId> {
  for await (const rows of keyRows(driver, after)) for (const { userId } of rows) yield userId as UserId;
}
