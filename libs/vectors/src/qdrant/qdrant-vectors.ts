import { hasCode } from '@edgeai/errors';
import type { QdrantClient, Schemas } from '@qdrant/js-client-rest';
import { batchesOf } from '../batches-of';
import { checkName } from '../check-name';
import { type Matches, type Point, type RecordKey, type Removal, type VectorQuery, Vectors } from '../vectors';
import { Connection, type QdrantLocation } from './connection';
import { LACKING_DENSE, ownedBy, removedBy } from './filters';
import { collectionOf, PAYLOAD_INDEXES } from './layout';
import { bytesOf, matchOf, ownedRecord, structOf } from './points';
import { unavailable } from './qdrant-errors';
import { searchesOf } from './searches';

/** Well under Qdrant's cap of 32 MB, and under the 1 MB that nginx allows in front of it. */
const BODY_BYTES = 1_000_000;
const REMOVALS_IN_REQUEST = 100;
/** Nobody's answer waits for a write, which may queue behind others. */
const WRITE_MILLISECONDS = 30_000;

export class QdrantVectors extends Vectors {
  private readonly reads: Connection;
  private readonly writes: Connection;

  constructor(
    location: QdrantLocation,
    private readonly alias: string,
  ) {
    super();
    this.reads = new Connection(location);
    this.writes = new Connection({ ...location, timeoutMs: Math.max(location.timeoutMs, WRITE_MILLISECONDS) });
  }

  async create(collection: string, dimensions: number): Promise<void> {
    checkName(collection);
    try {
      await this.writes.call((client) => client.createCollection(collection, collectionOf(dimensions)));
    } catch (error) {
      if (!hasCode(error, 'duplicate')) throw error;
    }
    // Also when it exists, since whoever created it may have stopped before this.
    for (const [field_name, field_schema] of Object.entries(PAYLOAD_INDEXES)) {
      await this.update((client) => client.createPayloadIndex(collection, { field_name, field_schema, wait: true }));
    }
  }

  async exists(collection: string): Promise<boolean> {
    checkName(collection);
    return (await this.reads.call((client) => client.collectionExists(collection))).exists;
  }

  async drop(collection: string): Promise<void> {
    checkName(collection);
    try {
      await this.writes.call((client) => client.deleteCollection(collection));
    } catch (error) {
      if (!hasCode(error, 'not_found')) throw error;
    }
  }

  async activate(collection: string): Promise<void> {
    checkName(collection);
    // Creating an alias that exists moves it. Deleting it first would lose it if the collection were missing.
    const actions = [{ create_alias: { alias_name: this.alias, collection_name: collection } }];
    await this.writes.call((client) => client.updateCollectionAliases({ actions }));
  }

  async active(): Promise<string | undefined> {
    const { aliases } = await this.reads.call((client) => client.getAliases());
    return aliases.find(({ alias_name }) => alias_name === this.alias)?.collection_name;
  }

  async upsert(collection: string, userId: string, points: readonly Point[]): Promise<void> {
    checkName(collection);
    for (const batch of batchesOf(points, BODY_BYTES, bytesOf)) {
      const structs = batch.map((point) => structOf(userId, point));
      await this.update((client) => client.upsert(collection, { points: structs, wait: true }));
    }
  }

  async remove(collection: string, userId: string, removals: readonly Removal[]): Promise<void> {
    checkName(collection);
    for (const batch of batchesOf(removals, REMOVALS_IN_REQUEST)) {
      await this.update((client) => client.delete(collection, { filter: removedBy(userId, batch), wait: true }));
    }
  }

  /** Only those that are named, as the server may also hold another installation's. */
  async erase(collections: readonly string[], userId: string): Promise<void> {
    for (const collection of collections) {
      if (!(await this.exists(collection))) continue;
      await this.update((client) => client.delete(collection, { filter: ownedBy(userId), wait: true }));
    }
  }

  async search(collection: string, userId: string, query: VectorQuery): Promise<Matches> {
    checkName(collection);
    const searches = searchesOf(userId, query);
    const lists = await this.reads.call((client) => client.queryBatch(collection, { searches }));
    const [sparse = [], dense = []] = lists.map(({ points }) => points.map(matchOf));
    return { dense, sparse };
  }

  async lackingDense(collection: string, limit: number): Promise<(RecordKey & { userId: string })[]> {
    checkName(collection);
    const request = { filter: LACKING_DENSE, limit, with_payload: true, with_vector: false };
    const { points } = await this.reads.call((client) => client.scroll(collection, request));
    const records = points.map(({ payload }) => ownedRecord.parse(payload));
    return [...new Map(records.map((record) => [JSON.stringify(record), record])).values()];
  }

  /** The client has nothing to close. Its idle sockets do not keep a process alive. */
  close(): Promise<void> {
    return Promise.resolve();
  }

  private async update(request: (client: QdrantClient) => Promise<Schemas['UpdateResult']>): Promise<void> {
    const { status } = await this.writes.call(request);
    if (status !== 'completed') throw unavailable(`did not finish a write (${status})`);
  }
}
