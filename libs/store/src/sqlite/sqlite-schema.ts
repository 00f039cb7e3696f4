import type { Database } from 'better-sqlite3';
import { indexColumns, indexName, type Table } from '../driver';

export function column(key: string): string {
  return `key_${key}`;
}

export function termTable(table: Table, key: string): string {
  return `${table.name}_${key}_terms`;
}

export function createTermTable(database: Database, table: Table, key: string): void {
  database.exec(`
    CREATE TABLE IF NOT EXISTS "${termTable(table, key)}" (
      owner TEXT, term TEXT, position, record TEXT, PRIMARY KEY (owner, term, position, record)
    ) WITHOUT ROWID`);
}

/** SQLite cannot index the members of a list, so triggers keep them in a table of their own. */
function ensureTerms(database: Database, table: Table, key: string, orderKey: string): void {
  const terms = termTable(table, key);
  const rows = (row: string, source = ''): string =>
    `SELECT ${row}.userId, value, coalesce(${row}.${column(orderKey)}, 0), ${row}.id FROM ${source}json_each(${row}.${column(key)})`;
  const differs = (name: string): string => `old.${column(name)} IS NOT new.${column(name)}`;
  const add = `INSERT INTO "${terms}" ${rows('new')};`;
  const remove = `DELETE FROM "${terms}" WHERE (owner, term, position, record) IN (${rows('old')});`;
  createTermTable(database, table, key);
  // Rows that were restored from a backup are there before the triggers.
  if (!database.prepare('SELECT 1 FROM sqlite_schema WHERE name = ?').get(`${terms}_insert`)) {
    database.exec(`INSERT INTO "${terms}" ${rows('kept', `"${table.name}" AS kept, `)}`);
  }
  database.exec(`
    CREATE TRIGGER IF NOT EXISTS "${terms}_insert" AFTER INSERT ON "${table.name}" BEGIN ${add} END;
    CREATE TRIGGER IF NOT EXISTS "${terms}_update" AFTER UPDATE ON "${table.name}"
      WHEN ${differs(key)} OR ${differs(orderKey)} BEGIN ${remove} ${add} END;
    CREATE TRIGGER IF NOT EXISTS "${terms}_delete" AFTER DELETE ON "${table.name}" BEGIN ${remove} END`);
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
    const [key = '', orderKey = ''] = index.keys;
    if (table.termKeys?.includes(key)) {
      ensureTerms(database, table, key, orderKey);
      continue;
    }
    // No query by a single key finds the rows that lack it, and each entry costs a write.
    const isPartial = index.acrossUsers === true || index.keys.length === 1;
    database.exec(`
      CREATE ${index.unique ? 'UNIQUE' : ''} INDEX IF NOT EXISTS "${indexName(table, index)}"
      ON "${name}" (${indexColumns(index, column).join(', ')})
      ${isPartial ? `WHERE ${index.keys.map((key) => `${column(key)} IS NOT NULL`).join(' AND ')}` : ''}`);
  }
}
