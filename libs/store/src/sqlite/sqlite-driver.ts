import { DomainError } from '@edgeai/errors';
import { every, type Logger, type Repeating } from '@edgeai/telemetry';
import type { Database, Statement } from 'better-sqlite3';
import type { Driver, Filter, Order, Row, Scalar, Table } from '../driver';
import { openDatabase } from './open-database';
import { column, ensureSchema, KEY_PREFIX } from './sqlite-schema';

type Value = Scalar | Buffer | null;
type SqlRow = Pick<Row, 'userId' | 'id' | 'version' | 'sealed'> & { expiresAt: number | null; plain: string | null };

const SWEEP_MILLISECONDS = 60_000;
const LIVE = '(expiresAt IS NULL OR expiresAt > ?)';
const operators = { eq: '=', gt: '>', gte: '>=', lt: '<', lte: '<=' };

function contentColumns(table: Table): string[] {
  return ['version', 'expiresAt', 'plain', 'sealed', ...table.keys.map(column)];
}

function contentValues(table: Table, row: Row): Value[] {
  const keys = table.keys.map((key) => row.keys[key] ?? null);
  return [row.version, row.expiresAt ?? null, row.plain ?? null, row.sealed, ...keys];
}

function rowOf({ userId, id, version, expiresAt, plain, sealed, ...columns }: SqlRow): Row {
  const keys = Object.entries<Scalar | null>(columns).flatMap(([name, value]) =>
    value === null ? [] : [[name.slice(KEY_PREFIX.length), value] as const],
  );
  const optional = { expiresAt: expiresAt ?? undefined, plain: plain ?? undefined };
  return { userId, id, version, sealed, keys: Object.fromEntries(keys), ...optional };
}

function whereOf({ userId, comparisons }: Filter): { sql: string; values: Value[] } {
  const owner = userId === null ? [] : [{ sql: 'userId = ?', value: userId }];
  const parts = [
    ...owner,
    ...comparisons.map(({ key, operator, value }) => ({ sql: `${column(key)} ${operators[operator]} ?`, value })),
    { sql: LIVE, value: Date.now() },
  ];
  return { sql: parts.map(({ sql }) => sql).join(' AND '), values: parts.map(({ value }) => value) };
}

function sqliteCode(error: unknown): string {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
}

export class SqliteDriver implements Driver {
  private readonly database: Database;
  private readonly statements = new Map<string, Statement<Value[]>>();
  private readonly tables = new Set<string>();
  private readonly sweeper: Repeating;

  constructor(file: string, logger: Logger) {
    this.database = openDatabase(file);
    this.sweeper = every(SWEEP_MILLISECONDS, 'removing expired records', logger, async () => {
      for (const name of this.tables) this.sweep(name);
    });
  }

  async ensure(table: Table): Promise<void> {
    this.database.transaction(ensureSchema).immediate(this.database, table);
    this.tables.add(table.name);
  }

  async insert(table: Table, row: Row): Promise<boolean> {
    const columns = ['userId', 'id', ...contentColumns(table)];
    const sql = `INSERT INTO "${table.name}" (${columns.join()}) VALUES (${columns.map(() => '?').join()})
      ON CONFLICT DO NOTHING`;
    const insert = (): boolean => this.change(sql, [row.userId, row.id, ...contentValues(table, row)]) > 0;
    // An expired row must not hold on to its id or its unique values.
    return insert() || (this.sweep(table.name) > 0 && insert());
  }

  async get(table: Table, userId: string, id: string): Promise<Row | undefined> {
    const sql = `SELECT * FROM "${table.name}" WHERE userId = ? AND id = ? AND ${LIVE}`;
    return this.select<SqlRow>(sql, [userId, id, Date.now()]).map(rowOf)[0];
  }

  async replace(table: Table, row: Row, expectedVersion: number): Promise<'replaced' | 'stale' | 'duplicate'> {
    const assignments = contentColumns(table).map((name) => `${name} = ?`);
    const sql = `UPDATE "${table.name}" SET ${assignments.join()} WHERE userId = ? AND id = ? AND version = ? AND ${LIVE}`;
    try {
      const values = [...contentValues(table, row), row.userId, row.id, expectedVersion, Date.now()];
      return this.change(sql, values) > 0 ? 'replaced' : 'stale';
    } catch (error) {
      if (sqliteCode(error) !== 'SQLITE_CONSTRAINT_UNIQUE') throw error;
      return this.sweep(table.name) > 0 ? this.replace(table, row, expectedVersion) : 'duplicate';
    }
  }

  async delete(table: Table, userId: string, id: string): Promise<boolean> {
    const sql = `DELETE FROM "${table.name}" WHERE userId = ? AND id = ? AND ${LIVE}`;
    return this.change(sql, [userId, id, Date.now()]) > 0;
  }

  async deleteMany(table: Table, filter: Filter): Promise<number> {
    const { sql, values } = whereOf(filter);
    return this.change(`DELETE FROM "${table.name}" WHERE ${sql}`, values);
  }

  async count(table: Table, filter: Filter): Promise<number> {
    const { sql, values } = whereOf(filter);
    const [row] = this.select<{ total: number }>(`SELECT count(*) AS total FROM "${table.name}" WHERE ${sql}`, values);
    return row?.total ?? 0;
  }

  async find(table: Table, filter: Filter, { key, descending, after }: Order, limit: number): Promise<Row[]> {
    const { sql, values } = whereOf(filter);
    const [direction, beyond] = descending ? ['DESC', '<'] : ['ASC', '>'];
    const position = after ? `AND (${column(key)}, id) ${beyond} (?, ?)` : '';
    return this.select<SqlRow>(
      `SELECT * FROM "${table.name}" WHERE ${sql} AND ${column(key)} IS NOT NULL ${position}
       ORDER BY ${column(key)} ${direction}, id ${direction} LIMIT ?`,
      [...values, ...(after ? [after.value, after.id] : []), limit],
    ).map(rowOf);
  }

  async ping(): Promise<void> {
    this.select('PRAGMA schema_version', []);
  }

  async close(): Promise<void> {
    await this.sweeper.stop();
    this.database.close();
  }

  private sweep(tableName: string): number {
    return this.change(`DELETE FROM "${tableName}" WHERE expiresAt <= ?`, [Date.now()]);
  }

  private change(sql: string, values: Value[]): number {
    return this.use(sql, (statement) => statement.run(...values).changes);
  }

  private select<Result>(sql: string, values: Value[]): Result[] {
    return this.use(sql, (statement) => statement.all(...values) as Result[]);
  }

  private use<Result>(sql: string, work: (statement: Statement<Value[]>) => Result): Result {
    try {
      const statement = this.statements.get(sql) ?? this.database.prepare<Value[]>(sql);
      this.statements.set(sql, statement);
      return work(statement);
    } catch (cause) {
      const fault = /^SQLITE_(BUSY|FULL|IOERR|READONLY)/.exec(sqliteCode(cause))?.[0];
      if (fault === undefined) throw cause;
      throw new DomainError('backend_unavailable', `The data folder is full, locked or failing (${fault}).`, { cause });
    }
  }
}
