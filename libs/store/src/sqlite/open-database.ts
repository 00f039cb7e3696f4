import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { DomainError, messageOf } from '@edgeai/errors';
import Sqlite, { type Database } from 'better-sqlite3';

export function openDatabase(file: string): Database {
  let database: Database | undefined;
  try {
    if (file !== ':memory:') {
      // SQLite would create the file readable by everyone. Its journal files copy this mode.
      mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
      closeSync(openSync(file, 'a', 0o600));
    }
    database = new Sqlite(file, { timeout: 1500 });
    database.pragma('journal_mode = WAL');
    // With less than FULL, a power cut can take back a write that was acknowledged.
    database.pragma('synchronous = FULL');
    database.pragma('secure_delete = ON');
    return database;
  } catch (cause) {
    database?.close();
    throw new DomainError('misconfigured', `${file} cannot be opened: ${messageOf(cause)}`, { cause });
  }
}

/** An empty database in an exclusive transaction, or undefined when another process has it so. */
export function lockDatabase(file: string): Database | undefined {
  if (!existsSync(file)) closeSync(openSync(file, 'a', 0o600));
  const database = new Sqlite(file, { timeout: 0 });
  try {
    return database.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    database.close();
    if ((error as { code?: unknown }).code === 'SQLITE_BUSY') return undefined;
    throw error;
  }
}
