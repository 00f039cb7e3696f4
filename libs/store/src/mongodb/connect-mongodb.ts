import { DomainError } from '@edgeai/errors';
import { type Db, MongoClient } from 'mongodb';
import { bounded } from './mongodb-errors';

/** Connecting, building an index or deleting in bulk may rightly take longer than one request's read or write. */
export const BULK_TIMEOUT_MS = 10 * 60_000;

/** How the connections of a running service show on the server. */
export const SERVICE_NAME = 'edgeai';

const BULK_WRITE_WIRE_VERSION = 25;

export interface Connected {
  client: MongoClient;
  database: Db;
  isReplicated: boolean;
  /** Whether all servers are of 8.0 or later, where one command can write to several collections. */
  hasBulkWrite: () => boolean;
}

function createClient(uri: string, timeoutMs: number, appName: string): MongoClient {
  try {
    return new MongoClient(uri, {
      appName,
      waitQueueTimeoutMS: timeoutMs,
      connectTimeoutMS: Math.max(timeoutMs, 5000),
      serverSelectionTimeoutMS: timeoutMs,
      ignoreUndefined: true,
      // A turn is read by one service right after another wrote it.
      readPreference: 'primary',
    });
  } catch (cause) {
    throw new DomainError('misconfigured', 'MONGODB_URI is not a valid connection string.', { cause });
  }
}

export async function connectMongodb(uri: string, timeoutMs: number, appName: string): Promise<Connected> {
  const client = createClient(uri, timeoutMs, appName);
  let wireVersion = 0;
  client.on('topologyDescriptionChanged', ({ newDescription }) => (wireVersion = newDescription.commonWireVersion));
  await bounded(BULK_TIMEOUT_MS, client.connect());
  const hello = await bounded(BULK_TIMEOUT_MS, client.db('admin').command({ hello: 1 }));
  const isReplicated = hello.setName !== undefined || hello.msg === 'isdbgrid';
  // Asked for a majority, a single MongoDB 8 server answers before the write is in its journal, and a crash loses it.
  const writeConcern = { w: isReplicated ? 'majority' : 1, journal: true } as const;
  const namesDatabase = /^[^/]+\/\/[^/]+\/[^?]/.test(uri);
  const database = client.db(namesDatabase ? undefined : 'edgeai', { writeConcern });
  return { client, database, isReplicated, hasBulkWrite: () => wireVersion >= BULK_WRITE_WIRE_VERSION };
}
