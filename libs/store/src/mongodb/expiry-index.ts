import type { IndexDescription } from 'mongodb';

/** Every table has it, which also tells our collections from others in the same database. */
export function expiryIndex(table: string): IndexDescription & { name: string } {
  return { name: `${table}_expiry`, key: { expiresAt: 1 }, expireAfterSeconds: 0, sparse: true };
}
