import type { Database } from 'better-sqlite3';

export type { Database, Statement } from 'better-sqlite3';

/** Loads the driver, for a lib that keeps a file of its own. It opens files as private and durable as the store's. */
export async function loadSqlite(): Promise<(file: string) => Database> {
  const { openDatabase } = await import('./sqlite/open-database');
  return openDatabase;
}
