import { DomainError } from '@edgeai/errors';
import { every, type Logger, type Repeating } from '@edgeai/telemetry';
import type { Database, Statement } from 'better-sqlite3';
import type { Driver, Filter, Order, Row, Table } from '../driver';
import { openDatabase } from './open-database';
import { GroupCommit } from './group-commit';
import { scrubDatabase } from './scrub-database';
import {
  contentColumns,
  contentValues,
  LIVE,
  rowOf,
  selectOf,
  type Sql,
  type SqlRow,
  type Value,
  whereOf,
} from './sqlite-queries';
import { ensureSchema } from './sqlite-schema';

const SWEEP_MILLISECONDS = 60_000;
/** Few, as a row can be half a megabyte of a file, which is overwritten. */
const ROWS_A_DELETE = 64;

function sqliteCode(error: unknown): string {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
}

function translated(cause: unknown): unknown {
  const fault = /^SQLITE_(BUSY|FULL|IOERR|READONLY)/.exec(sqliteCode(cause))?.[0];
  if (fault === undefined) return cause;
  return new DomainError('backend_unavailable', `The data folder is full, locked or failing (${fault}).`, { cause });
}

export class SqliteDriver implements Driver {
  private readonly database: Database;
  private readonly commits: GroupCommit;
  private readonly statements = new Map<string, Statement<Value[]>>();
  private readonly expiring = new Set<string>();
  private readonly sweeper: Repeating;

  constructor(file: string, logger: Logger) {
    this.database = openDatabase(file);
    this.commits = new GroupCommit(this.database);
    this.sweeper = every(SWEEP_MILLISECONDS, 'removing expired records', logger, async () => {
      for (const name of this.expiring) this.sweep(name);
    });
  }

  async ensure(table: Table): Promise<void> {
    this.database.transaction(ensureSchema).immediate(this.database, table);
    if (!table.expires) return;
    this.expiring.add(table.name);
    // A command such as `edgeai cron` ends before the first timed sweep.
    this.sweep(table.name);
  }

  insert(table: Table, row: Row): Promise<boolean> {
    const columns = ['userId', 'id', ...contentColumns(table)];
    const sql = `INSERT INTO "${table.name}" (${columns.join()}) VALUES (${columns.map(() => '?').join()})
      ON CONFLICT DO NOTHING`;
    const insert = (): boolean => this.change(sql, [row.userId, row.id, ...contentValues(table, row)]) > 0;
    // An expired row must not hold on to its id or its unique values.
    return this.write(() => insert() || (this.sweep(table.name) > 0 && insert()));
  }

  async get(table: Table, userId: string, id: string): Promise<Row | undefined> {
    const sql = `SELECT * FROM "${table.name}" WHERE userId = ? AND id = ? AND ${LIVE}`;
    return this.select<SqlRow>({ sql, values: [userId, id, Date.now()] }).map((row) => rowOf(table, row))[0];
  }

  replace(table: Table, row: Row, expectedVersion: number): Promise<'replaced' | 'stale' | 'duplicate'> {
    const assignments = contentColumns(table).map((name) => `${name} = ?`);
    const sql = `UPDATE "${table.name}" SET ${assignments.join()} WHERE userId = ? AND id = ? AND version = ? AND ${LIVE}`;
    const replace = (): 'replaced' | 'stale' | 'duplicate' => {
      try {
        const values = [...contentValues(table, row), row.userId, row.id, expectedVersion, Date.now()];
        return this.change(sql, values) > 0 ? 'replaced' : 'stale';
      } catch (error) {
        if (sqliteCode(error) !== 'SQLITE_CONSTRAINT_UNIQUE') throw error;
        return this.sweep(table.name) > 0 ? replace() : 'duplicate';
      }
    };
    return this.write(replace);
  }

  delete(table: Table, userId: string, id: string): Promise<boolean> {
    const sql = `DELETE FROM "${table.name}" WHERE userId = ? AND id = ? AND ${LIVE}`;
    return this.write(() => this.change(sql, [userId, id, Date.now()]) > 0);
  }

  deleteMany(table: Table, filter: Filter): Promise<number> {
    const { sql, values } = whereOf(table, filter);
    return this.write(() => this.change(`DELETE FROM "${table.name}" WHERE ${sql}`, values));
  }

  async count(table: Table, filter: Filter): Promise<number> {
    const { sql, values } = whereOf(table, filter);
    const [row] = this.select<{ total: number }>({
      sql: `SELECT count(*) AS total FROM "${table.name}" WHERE ${sql}`,
      values,
    });
    return row?.total ?? 0;
  }

  async find(table: Table, filter: Filter, order: Order, limit: number): Promise<Row[]> {
    return this.select<SqlRow>(selectOf(table, filter, order, limit)).map((row) => rowOf(table, row));
  }

  async scan(table: Table, userId: string, afterId: string | undefined, limit: number): Promise<Row[]> {
    const sql = `SELECT * FROM "${table.name}" WHERE userId = ? AND id > ? AND ${LIVE} ORDER BY id LIMIT ?`;
    const values = [userId, afterId ?? '', Date.now(), limit];
    return this.select<SqlRow>({ sql, values }).map((row) => rowOf(table, row));
  }

  /** Those of terms are left out, as triggers empty them. */
  async tableNames(): Promise<string[]> {
    const sql = `SELECT t.name FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table' AND c.name = 'sealed'`;
    return this.select<{ name: string }>({ sql, values: [] }).map(({ name }) => name);
  }

  async deleteOwned(tableName: string, userId: string, beforeEach: () => Promise<void>): Promise<void> {
    const some = `SELECT rowid FROM "${tableName}" WHERE userId = ? LIMIT ${ROWS_A_DELETE}`;
    while (this.select({ sql: some, values: [userId] }).length > 0) {
      await beforeEach();
      await this.write(() => this.change(`DELETE FROM "${tableName}" WHERE rowid IN (${some})`, [userId]));
    }
  }

  async scrub(thorough: boolean): Promise<void> {
    try {
      scrubDatabase(this.database, thorough);
    } catch (error) {
      throw translated(error);
    }
  }

  async ping(): Promise<void> {
    this.select({ sql: 'PRAGMA schema_version', values: [] });
  }

  async close(): Promise<void> {
    await this.sweeper.stop();
    this.commits.flush();
    this.database.close();
  }

  private write<Result>(work: () => Result): Promise<Result> {
    return this.commits.add(work).catch((error: unknown) => {
      throw translated(error);
    });
  }

  private sweep(tableName: string): number {
    return this.change(`DELETE FROM "${tableName}" WHERE expiresAt <= ?`, [Date.now()]);
  }

  private change(sql: string, values: Value[]): number {
    return this.prepared(sql).run(...values).changes;
  }

  private select<Result>({ sql, values }: Sql): Result[] {
    try {
      return this.prepared(sql).all(...values) as Result[];
    } catch (error) {
      throw translated(error);
    }
  }

  private prepared(sql: string): Statement<Value[]> {
    const statement = this.statements.get(sql) ?? this.database.prepare<Value[]>(sql);
    this.statements.set(sql, statement);
    return statement;
  }
}
