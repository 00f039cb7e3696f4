import type { WrappedKeys } from '@edgeai/crypto';
import type { Driver, Table } from './driver';

const table: Table = { name: 'userKeys', keys: [], indexes: [] };
const ID = 'data-key';

export async function storedKeys(driver: Driver): Promise<WrappedKeys> {
  await driver.ensure(table);
  return {
    get: async (userId) => (await driver.get(table, userId, ID))?.sealed,
    add: (userId, sealed) => driver.insert(table, { userId, id: ID, version: 1, keys: {}, sealed }),
  };
}
