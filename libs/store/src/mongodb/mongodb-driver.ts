import type { Collection, Db, IndexDescription, MongoClient } from 'mongodb';
import { type Driver, type Filter, indexColumns, indexName, type Order, type Row, type Table } from '../driver';
import { BULK_TIMEOUT_MS, connectMongodb, SERVICE_NAME } from './connect-mongodb';
import { expiryIndex } from './expiry-index';
import { Gatherer, type Results } from './gatherer';
import {
  documentId,
  documentOf,
  field,
  live,
  ownedIds,
  type RowDocument,
  rowOf,
  type Selector,
  selectorOf,
} from './mongodb-documents';
import { bounded, isDuplicate } from './mongodb-errors';
import { MongodbWriter } from './mongodb-writer';
import { ownTables } from './own-tables';

const ROWS_A_DELETE = 1000;

function indexesOf(table: Table): IndexDescription[] {
  const declared = table.indexes.map((index) => ({
    name: indexName(table, index),
    key: Object.fromEntries(indexColumns(index, field).map((name) => [name, 1 as const])),
    unique: index.unique,
    partialFilterExpression:
      index.unique || index.acrossUsers
        ? Object.fromEntries(index.keys.map((key) => [field(key), { $exists: true }]))
        : undefined,
  }));
  return [expiryIndex(table.name), ...declared];
}

export class MongodbDriver implements Driver {
  private readonly writer: MongodbWriter;
  private readonly readers = new Map<string, Gatherer<string, RowDocument | undefined>>();

  private constructor(
    private readonly client: MongoClient,
    private readonly database: Db,
    private readonly timeoutMs: number,
    hasBulkWrite: () => boolean,
  ) {
    this.writer = new MongodbWriter(database, timeoutMs, hasBulkWrite);
  }

  static async connect(uri: string, timeoutMs: number): Promise<MongodbDriver> {
    const { client, database, hasBulkWrite } = await connectMongodb(uri, timeoutMs, SERVICE_NAME);
    return new MongodbDriver(client, database, timeoutMs, hasBulkWrite);
  }

  async ensure(table: Table): Promise<void> {
    await bounded(BULK_TIMEOUT_MS, this.rows(table).createIndexes(indexesOf(table)));
  }

  async insert(table: Table, row: Row): Promise<boolean> {
    return (await this.write(table, row)) !== 'duplicate';
  }

  async get(table: Table, userId: string, id: string): Promise<Row | undefined> {
    const reader = this.readers.get(table.name) ?? new Gatherer(this.timeoutMs, (ids) => this.withIds(table, ids));
    this.readers.set(table.name, reader);
    const document = await reader.add(documentId(userId, id));
    const row = document && rowOf(document);
    return (row?.expiresAt ?? Infinity) > Date.now() ? row : undefined;
  }

  async replace(table: Table, row: Row, expectedVersion: number): Promise<'replaced' | 'stale' | 'duplicate'> {
    const selector = { _id: documentId(row.userId, row.id), version: expectedVersion, ...live() };
    const result = await this.write(table, row, selector);
    return result === 'duplicate' ? result : result ? 'replaced' : 'stale';
  }

  async delete(table: Table, userId: string, id: string): Promise<boolean> {
    const result = await bounded(
      this.timeoutMs,
      this.rows(table).deleteOne({ _id: documentId(userId, id), ...live() }),
    );
    return result.deletedCount > 0;
  }

  async deleteMany(table: Table, filter: Filter): Promise<number> {
    const result = await bounded(BULK_TIMEOUT_MS, this.rows(table).deleteMany(selectorOf(table, filter)));
    return result.deletedCount;
  }

  count(table: Table, filter: Filter): Promise<number> {
    return bounded(this.timeoutMs, this.rows(table).countDocuments(selectorOf(table, filter)));
  }

  async find(table: Table, filter: Filter, order: Order, limit: number): Promise<Row[]> {
    const direction = order.descending ? -1 : 1;
    const termKey = filter.comparisons.find(({ value }) => Array.isArray(value))?.key;
    const termIndex = table.indexes.find(({ keys }) => keys[0] === termKey);
    const cursor = this.rows(table).find(selectorOf(table, filter, order), {
      sort: { [field(order.key)]: direction, id: direction },
      limit,
      // The planner can settle on the index that gives the order, and then reads every record to find a rare term.
      hint: termIndex && indexName(table, termIndex),
      batchSize: limit + 1,
      projection: Object.fromEntries((table.termKeys ?? []).map((key) => [field(key), 0])),
    });
    return (await bounded(this.timeoutMs, cursor.toArray())).map(rowOf);
  }

  async scan(table: Table, userId: string, afterId: string | undefined, limit: number): Promise<Row[]> {
    const cursor = this.rows(table).find({ _id: ownedIds(userId, afterId), ...live() }, { sort: { _id: 1 }, limit });
    return (await bounded(BULK_TIMEOUT_MS, cursor.toArray())).map(rowOf);
  }

  tableNames(): Promise<string[]> {
    return ownTables(this.database);
  }

  async deleteOwned(tableName: string, userId: string, beforeEach: () => Promise<void>): Promise<void> {
    const rows = this.database.collection<RowDocument>(tableName);
    for (;;) {
      const some = rows.find({ _id: ownedIds(userId) }, { projection: { _id: 1 }, limit: ROWS_A_DELETE });
      const ids = (await bounded(this.timeoutMs, some.toArray())).map(({ _id }) => _id);
      if (ids.length === 0) return;
      await beforeEach();
      await bounded(BULK_TIMEOUT_MS, rows.deleteMany({ _id: { $in: ids } }));
    }
  }

  /** MongoDB uses the space again in its own time, and only its operator can compact it. */
  scrub(): Promise<void> {
    return Promise.resolve();
  }

  async ping(): Promise<void> {
    await bounded(this.timeoutMs, this.database.command({ ping: 1 }));
  }

  close(): Promise<void> {
    return this.client.close();
  }

  /** With no other condition, MongoDB finds a single id without planning a query. */
  private async withIds(table: Table, ids: string[]): Promise<Results<RowDocument | undefined>> {
    const selector = { _id: ids.length === 1 ? ids[0] : { $in: ids } };
    const documents = await this.rows(table).find(selector).toArray();
    const found = new Map(documents.map((document) => [document._id, document]));
    return (at) => found.get(ids[at] ?? '');
  }

  /** An expired row that the TTL monitor has yet to reach must not hold on to its id or its unique values. */
  private async write(table: Table, row: Row, selector?: Selector): Promise<boolean | 'duplicate'> {
    try {
      return await this.writer.write({ table: table.name, document: documentOf(row), selector });
    } catch (error) {
      if (!isDuplicate(error)) throw error;
    }
    const swept = await bounded(
      this.timeoutMs,
      this.rows(table).deleteMany({ userId: row.userId, expiresAt: { $lte: new Date() } }),
    );
    return swept.deletedCount > 0 ? this.write(table, row, selector) : 'duplicate';
  }

  private rows(table: Table): Collection<RowDocument> {
    return this.database.collection(table.name);
  }
}
