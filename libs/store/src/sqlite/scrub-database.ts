import { DomainError } from '@edgeai/errors';
import type { Database } from 'better-sqlite3';

/** Rewriting holds up the whole process, for longer the more data there is. */
const MOST_REWRITTEN_BYTES = 256 * 2 ** 20;

function rewrite(database: Database): void {
  const pragma = (name: string): number => Number(database.pragma(name, { simple: true }));
  if ((pragma('page_count') - pragma('freelist_count')) * pragma('page_size') > MOST_REWRITTEN_BYTES) return;
  try {
    database.exec('VACUUM');
  } catch (error) {
    // An erasure must be able to end on a full disk. What it deleted is zeroed all the same.
    if ((error as { code?: unknown }).code !== 'SQLITE_FULL') throw error;
  }
}

/**
 * `secure_delete` zeroes what is deleted, but older copies stay in the log, and in the unused space of pages that a row
 * was once moved out of. Only a `thorough` scrub reaches the latter.
 */
export function scrubDatabase(database: Database, thorough: boolean): void {
  if (thorough) rewrite(database);
  const isBusy = database.pragma('wal_checkpoint(TRUNCATE)', { simple: true }) === 1;
  if (isBusy && thorough) {
    throw new DomainError('backend_unavailable', 'Another process is reading the data folder. Try again.');
  }
}
