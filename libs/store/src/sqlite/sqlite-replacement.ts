/* eslint-disable @typescript-eslint/require-await -- async only to fit the port, and so that a throw becomes a rejection */
import { existsSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { syncFolder } from '@edgeai/config';
import { DomainError, messageOf } from '@edgeai/errors';
import Sqlite, { type Database } from 'better-sqlite3';
import type { Replacement } from '../backup/whole-store';
import type { Row, Table } from '../driver';
import { openDatabase } from './open-database';
import { contentColumns, contentValues } from './sqlite-queries';
import { createTermTable, ensureSchema } from './sqlite-schema';

const JOURNALS = ['-wal', '-shm', '-journal'];

function remove(file: string, suffixes: string[]): void {
  for (const suffix of suffixes) rmSync(file + suffix, { force: true });
}

/** Fills a file beside the store, and renames it. */
export class SqliteReplacement implements Replacement {
  private readonly draft: string;
  private database: Database | undefined;

  constructor(private readonly file: string) {
    this.draft = `${file}.restoring`;
  }

  /** Every connection to a database with a log holds a shared lock on it. */
  async isInUse(): Promise<boolean> {
    if (!existsSync(this.file)) return false;
    const present = this.writing(() => new Sqlite(this.file, { timeout: 0 }));
    try {
      present.exec('PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT');
      return false;
    } catch (error) {
      // Any other fault is damage, which is what a restore is for.
      return String((error as { code?: unknown }).code).startsWith('SQLITE_BUSY');
    } finally {
      present.close();
    }
  }

  async add(name: string, rows: readonly Row[]): Promise<void> {
    const keys = [...new Set(rows.flatMap((row) => Object.keys(row.keys)))];
    const table: Table = { name, keys, indexes: [] };
    const columns = ['userId', 'id', ...contentColumns(table)];
    this.writing(() => {
      const database = (this.database ??= this.begin());
      ensureSchema(database, table);
      // Still empty, but by this a later backup knows that the column holds lists.
      for (const key of keys)
        if (rows.some((row) => Array.isArray(row.keys[key]))) createTermTable(database, table, key);
      const insert = database.prepare(
        `INSERT INTO "${name}" (${columns.join()}) VALUES (${columns.map(() => '?').join()})`,
      );
      for (const row of rows) insert.run(row.userId, row.id, ...contentValues(table, row));
    });
  }

  async commit(): Promise<void> {
    // Asking also moves the present store's log into its file, so that the log can go.
    if (await this.isInUse()) throw new DomainError('conflict', `Another process has ${this.file} open. Stop it.`);
    this.writing(() => {
      this.database?.exec('COMMIT; PRAGMA journal_mode = WAL').close();
      remove(this.file, JOURNALS);
      renameSync(this.draft, this.file);
      syncFolder(dirname(this.file));
    });
  }

  async close(): Promise<void> {
    if (!this.database) return;
    this.database.close();
    remove(this.draft, ['', ...JOURNALS]);
  }

  private begin(): Database {
    remove(this.draft, ['', ...JOURNALS]);
    // Through the log, everything would be written twice.
    return openDatabase(this.draft).exec('PRAGMA journal_mode = MEMORY; BEGIN');
  }

  private writing<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (cause) {
      throw new DomainError('backend_unavailable', `Cannot write in ${dirname(this.file)}: ${messageOf(cause)}.`, {
        cause,
      });
    }
  }
}
