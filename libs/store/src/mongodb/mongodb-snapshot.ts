import { DomainError } from '@edgeai/errors';
import { type ClientSession, MongoServerError } from 'mongodb';
import type { Snapshot } from '../backup/whole-store';
import type { Row } from '../driver';
import { BULK_TIMEOUT_MS, type Connected, connectMongodb } from './connect-mongodb';
import { type RowDocument, rowOf } from './mongodb-documents';
import { bounded } from './mongodb-errors';
import { ownTables } from './own-tables';

const SNAPSHOT_TOO_OLD = 239;

function translated(cause: unknown): unknown {
  if (!(cause instanceof MongoServerError) || cause.code !== SNAPSHOT_TOO_OLD) return cause;
  const advice = 'Raise its minSnapshotHistoryWindowInSeconds, or stop the services and add --no-snapshot.';
  return new DomainError('misconfigured', `MongoDB let go of the snapshot before all was read. ${advice}`, { cause });
}

/** Only a replica set can read as of one moment. */
export class MongodbSnapshot implements Snapshot {
  private constructor(
    private readonly connected: Connected,
    private readonly session: ClientSession | undefined,
  ) {}

  static async open(uri: string, timeoutMs: number, freeze: boolean): Promise<MongodbSnapshot> {
    const connected = await connectMongodb(uri, timeoutMs, 'edgeai-reader');
    const session = freeze && connected.isReplicated ? connected.client.startSession({ snapshot: true }) : undefined;
    return new MongodbSnapshot(connected, session);
  }

  get isFrozen(): boolean {
    return this.session !== undefined;
  }

  tables(): Promise<string[]> {
    return ownTables(this.connected.database);
  }

  count(table: string): Promise<number> {
    return bounded(BULK_TIMEOUT_MS, this.connected.database.collection(table).estimatedDocumentCount());
  }

  async *rows(table: string): AsyncGenerator<Row> {
    const collection = this.connected.database.collection<RowDocument>(table);
    const cursor = collection.find({}, { sort: { _id: 1 }, session: this.session });
    try {
      while (await bounded(BULK_TIMEOUT_MS, cursor.hasNext())) yield* cursor.readBufferedDocuments().map(rowOf);
    } catch (error) {
      throw translated(error);
    } finally {
      await cursor.close();
    }
  }

  close(): Promise<void> {
    return this.connected.client.close();
  }
}
