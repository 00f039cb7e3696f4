import type { Database } from 'better-sqlite3';
import { indexColumns, indexName, type Table } from '../driver';

export const KEY_PREFIX = 'key_';

export function column(key: string): string {
  return KEY_PREFIX + key;
}

/** Creates what is missing of a table. Key columns have no type, so values keep the one they were written with. */
export function ensureSchema(database: Database, table: Table): void {
  const { name } = table;
  database.exec(`
    CREATE TABLE IF NOT EXISTS "${name}" (
      userId TEXT NOT NULL, id TEXT NOT NULL, version INTEGER NOT NULL,
      expiresAt INTEGER, plain TEXT, sealed BLOB NOT NULL,
      PRIMARY KEY (userId, id)
    );
    CREATE INDEX IF NOT EXISTS "${name}_expiry" ON "${name}" (expiresAt) WHERE expiresAt IS NOT NULL`);

  const existing = database.prepare<[string], string>('SELECT name FROM pragma_table_info(?)').pluck().all(name);
  for (const missing of table.keys.map(column).filter((key) => !existing.includes(key))) {
    database.exec(`ALTER TABLE "${name}" ADD COLUMN ${missing}`);
  }
  for (const index of table.indexes) {
    database.exec(`
      CREATE ${index.unique ? 'UNIQUE' : ''} INDEX IF NOT EXISTS "${indexName(table, index)}"
      ON "${name}" (${indexColumns(index, column).join(', ')})
      ${index.acrossUsers ? `WHERE ${index.keys.map((key) => `${column(key)} IS NOT NULL`).join(' AND ')}` : ''}`);
  }
}
