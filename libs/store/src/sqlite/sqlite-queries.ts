import type { Comparison, Filter, Order, Row, Scalar, Table } from '../driver';
import { column, termTable } from './sqlite-schema';

export type Value = Scalar | Buffer | null;
export type SqlRow = Pick<Row, 'userId' | 'id' | 'version' | 'sealed'> & {
  expiresAt: number | null;
  plain: string | null;
} & Record<string, Value>;

export interface Sql {
  sql: string;
  values: Value[];
}

export const LIVE = '(expiresAt IS NULL OR expiresAt > ?)';
const operators = { eq: '=', gt: '>', gte: '>=', lt: '<', lte: '<=' };

export function contentColumns(table: Table): string[] {
  return ['version', 'expiresAt', 'plain', 'sealed', ...table.keys.map(column)];
}

export function contentValues(table: Table, row: Row): Value[] {
  const keys = table.keys.map((key) => row.keys[key] ?? null);
  const values = keys.map((value) => (Array.isArray(value) ? JSON.stringify(value) : value));
  return [row.version, row.expiresAt ?? null, row.plain ?? null, row.sealed, ...values];
}

export function rowOf(table: Table, columns: SqlRow): Row {
  const { userId, id, version, expiresAt, plain, sealed } = columns;
  const keys: Row['keys'] = {};
  for (const key of table.keys) {
    const value = columns[column(key)] as Scalar | null | undefined;
    if (value === null || value === undefined) continue;
    keys[key] = table.termKeys?.includes(key) ? (JSON.parse(String(value)) as string[]) : value;
  }
  return { userId, id, version, sealed, keys, expiresAt: expiresAt ?? undefined, plain: plain ?? undefined };
}

function and(parts: Sql[]): Sql {
  return { sql: parts.map(({ sql }) => sql).join(' AND ') || 'TRUE', values: parts.flatMap(({ values }) => values) };
}

function conditionOf(table: Table, userId: string | null, comparison: Comparison, name = column(comparison.key)): Sql {
  const { key } = comparison;
  switch (comparison.operator) {
    case 'all':
      return {
        sql: `NOT EXISTS (SELECT 1 FROM json_each(?) WHERE instr(coalesce(${name}, ''), value) = 0)`,
        values: [JSON.stringify(comparison.value)],
      };
    case 'any':
      return {
        sql: `id IN (SELECT record FROM "${termTable(table, key)}" WHERE owner = ? AND term IN (SELECT value FROM json_each(?)))`,
        values: [userId, JSON.stringify(comparison.value)],
      };
    case 'eq':
    case 'gt':
    case 'gte':
    case 'lt':
    case 'lte':
      return { sql: `${name} ${operators[comparison.operator]} ?`, values: [comparison.value] };
  }
}

export function whereOf(table: Table, { userId, comparisons }: Filter): Sql {
  return and([
    ...(userId === null ? [] : [{ sql: 'userId = ?', values: [userId] }]),
    ...comparisons.map((comparison) => conditionOf(table, userId, comparison)),
    ...(table.expires ? [{ sql: LIVE, values: [Date.now()] }] : []),
  ]);
}

export function selectOf(table: Table, filter: Filter, { key, descending, after }: Order, limit: number): Sql {
  const terms = filter.comparisons.find(({ operator }) => operator === 'all' || operator === 'any');
  const ordered = table.indexes.some(({ keys }) => keys[0] === terms?.key && keys[1] === key);
  const parts = [whereOf(table, filter)];
  let source = `"${table.name}"`;
  // The plus sign keeps SQLite from reading every record in the order of an index to find a rare term.
  let [position, id] = [`${terms ? '+' : ''}${column(key)}`, 'id'];
  if (terms?.operator === 'all' && ordered) {
    // The first term's matches are read in order, so a common term costs no more than a rare one.
    source = `"${termTable(table, terms.key)}" CROSS JOIN ${source} ON userId = owner AND id = record`;
    parts.push({ sql: 'owner = ? AND term = ?', values: [filter.userId, terms.value[0] ?? null] });
    for (const bound of filter.comparisons.filter((comparison) => comparison.key === key)) {
      parts.push(conditionOf(table, filter.userId, bound, 'position'));
    }
    [position, id] = ['position', 'record'];
  }
  const [direction, beyond] = descending ? ['DESC', '<'] : ['ASC', '>'];
  parts.push({ sql: `${terms ? '+' : ''}${column(key)} IS NOT NULL`, values: [] });
  if (after) parts.push({ sql: `(${position}, ${id}) ${beyond} (?, ?)`, values: [after.value, after.id] });
  const where = and(parts);
  const keys = table.keys.filter((each) => !table.termKeys?.includes(each));
  const columns = ['userId', 'id', ...contentColumns({ ...table, keys })];
  // With a bare parameter as its limit, SQLite compiles the statement again at every run.
  return {
    sql: `SELECT ${columns.join()} FROM ${source} WHERE ${where.sql}
      ORDER BY ${position} ${direction}, ${id} ${direction} LIMIT +?`,
    values: [...where.values, limit],
  };
}
