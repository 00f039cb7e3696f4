import { dirname } from 'node:path';
import { DomainError } from '@edgeai/errors';

/** Kept reachable, since a database that is garbage-collected lets go of its lock. */
const held: unknown[] = [];

/** Locks a file until this process ends. It is SQLite's lock, which the system releases even after a crash. */
export async function holdLock(file: string): Promise<void> {
  const { lockDatabase } = await import('./sqlite/open-database');
  const lock = lockDatabase(file);
  if (!lock) {
    throw new DomainError(
      'misconfigured',
      `Another EdgeAI process is using ${dirname(file)}. Stop it, or set EDGEAI_DATA_DIR.`,
    );
  }
  held.push(lock);
}
