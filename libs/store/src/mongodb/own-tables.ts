import type { Db } from 'mongodb';
import { TABLE_NAME } from '../backup/whole-store';
import { BULK_TIMEOUT_MS } from './connect-mongodb';
import { expiryIndex } from './expiry-index';
import { bounded } from './mongodb-errors';

/** The collections of a database that are EdgeAI's, in order. */
export async function ownTables(database: Db): Promise<string[]> {
  const listing = database.listCollections({ type: 'collection' }, { nameOnly: true });
  const tables: string[] = [];
  for (const { name } of await bounded(BULK_TIMEOUT_MS, listing.toArray())) {
    if (!TABLE_NAME.test(name)) continue;
    if (await bounded(BULK_TIMEOUT_MS, database.collection(name).indexExists(expiryIndex(name).name)))
      tables.push(name);
  }
  return tables.sort();
}
