/* eslint-disable @typescript-eslint/require-await -- async only to fit the port, and so that a throw becomes a rejection */
import { DomainError, messageOf } from '@edgeai/errors';
import Sqlite, { type Database } from 'better-sqlite3';
import { type Snapshot, TABLE_NAME } from '../backup/whole-store';
import type { Row, Table } from '../driver';
import { rowOf, type SqlRow } from './sqlite-queries';
import { column, termTable } from './sqlite-schema';

/** One read transaction. A server goes on writing to the log meanwhile. */
export class SqliteSnapshot implements Snapshot {
  readonly isFrozen = true;
  private readonly database: Database;
  private readonly names: string[];

  constructor(private readonly file: string) {
    let database: Database | undefined;
    try {
      // A connection that is opened read-only would leave the log's files behind.
      database = new Sqlite(file, { fileMustExist: true, timeout: 1500 });
      database.exec('PRAGMA query_only = ON; BEGIN');
      const names = "SELECT name FROM sqlite_schema WHERE type = 'table' ORDER BY name";
      this.names = database.prepare<[], string>(names).pluck().all();
      this.database = database;
    } catch (cause) {
      database?.close();
      throw this.unreadable(cause);
    }
  }

  async tables(): Promise<string[]> {
    return this.names.filter((name) => TABLE_NAME.test(name));
  }

  async count(table: string): Promise<number> {
    try {
      return this.database.prepare<[], number>(`SELECT count(*) FROM "${table}"`).pluck().get() ?? 0;
    } catch (cause) {
      throw this.unreadable(cause);
    }
  }

  *rows(name: string): Generator<Row> {
    try {
      const select = this.database.prepare<[], SqlRow>(`SELECT * FROM "${name}"`);
      const columns = select.columns().map((found) => found.name);
      const keys = columns
        .filter((found) => found.startsWith(column('')))
        .map((found) => found.slice(column('').length));
      const table: Table = { name, keys, indexes: [] };
      table.termKeys = keys.filter((key) => this.names.includes(termTable(table, key)));
      for (const row of select.iterate()) yield rowOf(table, row);
    } catch (cause) {
      throw this.unreadable(cause);
    }
  }

  async close(): Promise<void> {
    this.database.close();
  }

  private unreadable(cause: unknown): DomainError {
    return new DomainError('unreadable_data', `${this.file} cannot be read: ${messageOf(cause)}.`, { cause });
  }
}
