import { DomainError } from '@edgeai/errors';
import { type Collection, MongoServerError } from 'mongodb';
import type { Replacement } from '../backup/whole-store';
import type { Row } from '../driver';
import { HEADER_TABLE, UNFINISHED_RESTORE } from '../header';
import { BULK_TIMEOUT_MS, type Connected, connectMongodb, SERVICE_NAME } from './connect-mongodb';
import { expiryIndex } from './expiry-index';
import { documentOf, type RowDocument } from './mongodb-documents';
import { bounded } from './mongodb-errors';
import { ownTables } from './own-tables';

const STAGED = 'restoring.';

function patiently<Result>(operation: Promise<Result>): Promise<Result> {
  return bounded(BULK_TIMEOUT_MS, operation);
}

/** Fills collections under other names, and renames them. */
export class MongodbReplacement implements Replacement {
  private readonly counts = new Map<string, number>();

  private constructor(private readonly connected: Connected) {}

  static async open(uri: string, timeoutMs: number): Promise<MongodbReplacement> {
    return new MongodbReplacement(await connectMongodb(uri, timeoutMs, 'edgeai-restore'));
  }

  /** It needs no privilege, as it looks only at the connections of this MongoDB user. It cannot see their database. */
  async isInUse(): Promise<boolean> {
    const pipeline = [{ $currentOp: { idleConnections: true } }, { $match: { appName: SERVICE_NAME } }, { $limit: 1 }];
    const found = this.connected.client.db('admin').aggregate(pipeline).toArray();
    const orAdvice = found.catch((cause: unknown) => {
      if (!(cause instanceof MongoServerError)) throw cause;
      const message = 'MongoDB will not say whether EdgeAI is running. Stop every service, and add --ignore-running.';
      throw new DomainError('misconfigured', message, { cause });
    });
    return (await patiently(orAdvice)).length > 0;
  }

  async add(table: string, rows: readonly Row[]): Promise<void> {
    if (this.counts.size === 0) await this.dropStaged();
    this.counts.set(table, (this.counts.get(table) ?? 0) + rows.length);
    await patiently(this.staged(table).insertMany(rows.map(documentOf)));
  }

  async commit(): Promise<void> {
    const { database } = this.connected;
    for (const [table, count] of this.counts) {
      if ((await patiently(this.staged(table).countDocuments())) !== count) {
        throw new DomainError('conflict', 'Another restore is at work on this database.');
      }
      await patiently(this.staged(table).createIndexes([expiryIndex(table)]));
    }
    // Renames are atomic only one by one. So the header is the first to go and the last to come.
    const header = database.collection<RowDocument>(HEADER_TABLE);
    const { _id, ...marker } = documentOf(UNFINISHED_RESTORE);
    await patiently(header.createIndexes([expiryIndex(HEADER_TABLE)]));
    await patiently(header.replaceOne({ _id }, marker, { upsert: true }));
    const others = (tables: string[]): string[] => tables.filter((table) => table !== HEADER_TABLE);
    for (const table of others(await ownTables(database))) await patiently(database.dropCollection(table));
    for (const table of [...others([...this.counts.keys()]), HEADER_TABLE]) {
      await patiently(this.staged(table).rename(table, { dropTarget: true }));
    }
    this.counts.clear();
  }

  async close(): Promise<void> {
    try {
      if (this.counts.size > 0) await this.dropStaged();
    } finally {
      await this.connected.client.close();
    }
  }

  /** Also those that a restore left when it was killed. */
  private async dropStaged(): Promise<void> {
    const { database } = this.connected;
    for (const { name } of await patiently(database.listCollections({}, { nameOnly: true }).toArray())) {
      if (name.startsWith(STAGED)) await patiently(database.dropCollection(name));
    }
  }

  private staged(table: string): Collection<RowDocument> {
    return this.connected.database.collection(STAGED + table);
  }
}
