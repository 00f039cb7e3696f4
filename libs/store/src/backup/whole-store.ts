import { existsSync } from 'node:fs';
import type { Row } from '../driver';
import type { StoreOptions } from '../open-store';

export type Location = StoreOptions['location'];

/** These names go into SQL statements and MongoDB field paths. */
export const TABLE_NAME = /^[a-z][a-zA-Z\d]*$/;

/** The port for reading a store as a whole. It knows no collection, and it writes nothing. */
export interface Snapshot {
  /** False when it sees the writes that are made while it is open. */
  readonly isFrozen: boolean;
  tables(): Promise<string[]>;
  /** May be an estimate. */
  count(table: string): Promise<number>;
  /** In the same order each time. */
  rows(table: string): AsyncIterable<Row> | Iterable<Row>;
  close(): Promise<void>;
}

/** The port for building a store beside the one that it is to replace. Indexes are built when that is next opened. */
export interface Replacement {
  /** Whether another EdgeAI process has the present store open. */
  isInUse(): Promise<boolean>;
  add(table: string, rows: readonly Row[]): Promise<void>;
  /** Until this the present store is untouched. A crash in it leaves either store, or one that refuses to open. */
  commit(): Promise<void>;
  /** Discards what was not committed. */
  close(): Promise<void>;
}

/** Undefined where there is no database. With `freeze`, it is frozen if the database can do that. */
export async function openSnapshot(location: Location, freeze: boolean): Promise<Snapshot | undefined> {
  if ('mongodbUri' in location) {
    const { MongodbSnapshot } = await import('../mongodb/mongodb-snapshot');
    return MongodbSnapshot.open(location.mongodbUri, location.timeoutMs, freeze);
  }
  const { SqliteSnapshot } = await import('../sqlite/sqlite-snapshot');
  return existsSync(location.sqliteFile) ? new SqliteSnapshot(location.sqliteFile) : undefined;
}

export async function openReplacement(location: Location): Promise<Replacement> {
  if ('mongodbUri' in location) {
    const { MongodbReplacement } = await import('../mongodb/mongodb-replacement');
    return MongodbReplacement.open(location.mongodbUri, location.timeoutMs);
  }
  const { SqliteReplacement } = await import('../sqlite/sqlite-replacement');
  return new SqliteReplacement(location.sqliteFile);
}
