import { mapPage, type Page, type UserId } from '@edgeai/schemas';
import type { Collection, Query, Store } from '@edgeai/store';
import { timeOf } from '../ordered-id';
import { type Batch, hasEnded, type Spec } from './batch';

type Key = 'kind' | 'createdAt' | 'waitingSince' | 'reads';
export type Paging = Pick<Query<Key>, 'limit' | 'cursor' | 'after'>;

function isUnfinished(batch: Batch): boolean {
  return !hasEnded(batch) || batch.isDeleted === true;
}

/** The record of each batch and bulk run. */
export class Ledger {
  private readonly collection: Collection<Batch, Key>;

  constructor(store: Store) {
    this.collection = store.collection<Batch, Key>({
      name: 'batches',
      keys: {
        kind: { kind: 'id', of: ({ spec, isDeleted }) => (isDeleted ? null : spec.kind) },
        createdAt: { kind: 'number', of: ({ id }) => timeOf(id) },
        waitingSince: { kind: 'number', of: (batch) => (isUnfinished(batch) ? timeOf(batch.id) : null) },
        reads: { kind: 'id', of: (batch) => (isUnfinished(batch) ? batch.input.id : null) },
      },
      indexes: [
        { keys: ['kind', 'createdAt'] },
        { keys: ['waitingSince'] },
        { keys: ['waitingSince'], acrossUsers: true },
        { keys: ['reads'] },
      ],
    });
  }

  async add(userId: UserId, batch: Batch): Promise<void> {
    await this.collection.insert(userId, batch.id, batch);
  }

  async find(userId: UserId, id: string): Promise<Batch | undefined> {
    return (await this.collection.get(userId, id))?.document;
  }

  /** Gives the batch as it then stands. When `change` gives undefined, it is left alone. */
  async change(userId: UserId, id: string, change: (batch: Batch) => Batch | undefined): Promise<Batch | undefined> {
    return (await this.collection.update(userId, id, change))?.document;
  }

  async delete(userId: UserId, id: string): Promise<void> {
    await this.collection.delete(userId, id);
  }

  /** Newest first. */
  async list(userId: UserId, kind: Spec['kind'], paging: Paging): Promise<Page<Batch>> {
    const query = { ...paging, where: { kind }, orderBy: 'createdAt', descending: true } as const;
    return mapPage(await this.collection.find(userId, query), ({ document }) => document);
  }

  async oldestUnfinished(userId: UserId, limit: number): Promise<Batch[]> {
    const { items } = await this.collection.find(userId, { orderBy: 'waitingSince', limit });
    return items.map(({ document }) => document);
  }

  countUnfinished(userId: UserId): Promise<number> {
    return this.collection.count(userId, { waitingSince: { gte: 0 } });
  }

  locateUnfinished(acceptedBefore: number): AsyncIterable<{ userId: UserId; id: string }> {
    return this.collection.locate('waitingSince', { waitingSince: { lte: acceptedBefore } });
  }

  async isUnfinished(userId: UserId, id: string): Promise<boolean> {
    const batch = await this.find(userId, id);
    return batch !== undefined && isUnfinished(batch);
  }

  async isReading(userId: UserId, fileId: string): Promise<boolean> {
    return (await this.collection.count(userId, { reads: fileId })) > 0;
  }
}
