import { createHash } from 'node:crypto';
import { DomainError, notFound } from '@edgeai/errors';
import { mapPage, type Page, type RecordFields, type UserId } from '@edgeai/schemas';
import { v7 as timeOrderedId } from 'uuid';
import type { Collection, Query, Stored } from './collection';
import type { CollectionDefinition } from './collection-definition';
import type { FollowedCollection, FollowedDefinition, Mark } from './followed-collection';
import type { Store } from './store';

/** Makes a create repeatable: the same key gives the first record, provided that the request is the same too. */
export interface Origin {
  key: string;
  request: unknown;
}

export type Kept<Fields> = Fields & Omit<RecordFields, 'id'> & { requestDigest?: string };

function presented<Fields>({ id, document }: Stored<Kept<Fields>>): Fields & RecordFields {
  const { requestDigest, ...fields } = document;
  return { id, ...fields } as Fields & RecordFields;
}

/** Records that a user edits: a collection plus ids, timestamps, repeatable creates and `not_found` errors. */
export class Records<Fields extends object, Key extends string> {
  readonly collection: Collection<Kept<Fields>, Key>;

  constructor(
    protected readonly store: Store,
    protected readonly noun: string,
    kept: CollectionDefinition<Kept<Fields>, Key> | Collection<Kept<Fields>, Key>,
  ) {
    this.collection = 'keys' in kept ? store.collection(kept) : kept;
  }

  async create(userId: UserId, fields: Fields, origin?: Origin): Promise<Fields & RecordFields> {
    const id = origin ? await this.store.idFor(userId, this.noun, origin.key) : timeOrderedId();
    const requestDigest = origin && createHash('sha256').update(JSON.stringify(origin.request)).digest('base64');
    const now = new Date().toISOString();
    const stored =
      (await this.collection.insert(userId, id, { ...fields, createdAt: now, updatedAt: now, requestDigest })) ??
      (await this.collection.get(userId, id));
    if (!stored) throw new DomainError('duplicate', `There is already such a ${this.noun}.`);
    if (stored.document.requestDigest !== requestDigest) {
      throw new DomainError('idempotency_key_reused', `This Idempotency-Key already created a different ${this.noun}.`);
    }
    return presented(stored);
  }

  async get(userId: UserId, id: string): Promise<Fields & RecordFields> {
    return this.found(await this.collection.get(userId, id));
  }

  /** `change` gives the fields to set, and may be called again if another writer got in first. */
  async update(
    userId: UserId,
    id: string,
    change: (current: Fields) => Partial<Fields>,
  ): Promise<Fields & RecordFields> {
    const stored = await this.collection.update(userId, id, (current) => {
      const { id, createdAt, ...changes }: Partial<Fields> & Partial<RecordFields> = { ...change(current) };
      return { ...current, ...changes, updatedAt: new Date().toISOString() };
    });
    return this.found(stored);
  }

  async delete(userId: UserId, id: string): Promise<void> {
    if (!(await this.collection.delete(userId, id))) throw notFound(this.noun);
  }

  async find(userId: UserId, query: Query<Key>): Promise<Page<Fields & RecordFields>> {
    return mapPage(await this.collection.find(userId, query), presented);
  }

  /** Puts a record back as it was read, under its id, whether it has since been changed or deleted. */
  async restore(userId: UserId, { id, ...record }: Fields & RecordFields): Promise<Fields & RecordFields> {
    const document = { ...record, updatedAt: new Date().toISOString() } as unknown as Kept<Fields>;
    const stored = await this.collection.update(userId, id, ({ requestDigest }) => ({ ...document, requestDigest }));
    return this.found(stored ?? (await this.collection.insert(userId, id, document)));
  }

  private found(stored: Stored<Kept<Fields>> | undefined): Fields & RecordFields {
    if (!stored) throw notFound(this.noun);
    return presented(stored);
  }
}

/** Records that are searched. */
export class FollowedRecords<Fields extends object, Key extends string> extends Records<Fields, Key | Mark> {
  declare readonly collection: FollowedCollection<Kept<Fields>, Key>;

  constructor(store: Store, noun: string, definition: FollowedDefinition<Kept<Fields>, Key>) {
    super(store, noun, store.followedCollection(definition));
  }
}
