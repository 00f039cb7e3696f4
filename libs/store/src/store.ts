import type { Keyring } from '@edgeai/crypto';
import type { UserId } from '@edgeai/schemas';
import { v4 as uuid } from 'uuid';
import { Blobs } from './blobs';
import { Collection } from './collection';
import type { CollectionDefinition, EncryptionPolicy } from './collection-definition';
import type { Driver } from './driver';
import { Erasures } from './erasures';
import { FollowedCollection, type FollowedDefinition } from './followed-collection';
import type { KeyFence } from './key-fence';
import { type RemovalNotes, removalNotes, Removals } from './removals';
import { keyOwners } from './stored-keys';

type ChangeListener = (userId: UserId, collection: string) => void;

export class Store {
  readonly blobs: Blobs;
  readonly keyring: Keyring;
  readonly erasures: Erasures;
  private readonly collections: { name: string; ensure(): Promise<void> }[] = [];
  private readonly removalNotes: RemovalNotes;
  private readonly listeners: ChangeListener[] = [];

  constructor(
    private readonly driver: Driver,
    private readonly fence: KeyFence,
    private readonly policy: EncryptionPolicy,
    /** Changes when the store is restored from a backup. Whatever was derived under another is out of date. */
    readonly restoreId?: string,
  ) {
    this.keyring = fence.keyring;
    this.erasures = new Erasures(driver, fence);
    this.blobs = this.declared(new Blobs(driver, fence));
    this.removalNotes = this.collection(removalNotes);
  }

  collection<Document, Key extends string>(definition: CollectionDefinition<Document, Key>): Collection<Document, Key> {
    return this.declared(new Collection(definition, this.driver, this.fence, this.policy));
  }

  followedCollection<Document, Key extends string>(
    definition: FollowedDefinition<Document, Key>,
  ): FollowedCollection<Document, Key> {
    const announce = (userId: UserId): void => {
      for (const listener of this.listeners) listener(userId, definition.name);
    };
    const removals = new Removals(this.removalNotes, definition.name, announce);
    return this.declared(new FollowedCollection(definition, this.driver, this.fence, this.policy, removals, announce));
  }

  /** A collection as its owner declared it in this process, for work on all of a user's records. */
  named<Document>(name: string): Collection<Document, never> {
    const collection = this.collections.find((each) => each.name === name);
    if (!(collection instanceof Collection)) throw new Error(`No collection "${name}" has been declared`);
    return collection as Collection<Document, never>;
  }

  /** Tells of this process's writes that leave work for a follower. It is only a hint; the marks are what counts. */
  onChange(listener: ChangeListener): void {
    this.listeners.push(listener);
  }

  /** Builds the indexes of every collection declared so far, so that no request has to wait for one. */
  async ensureCollections(): Promise<void> {
    for (const collection of this.collections) await collection.ensure();
  }

  /** Every user, in a fixed order, a page at a time. */
  users(after?: string): AsyncGenerator<UserId> {
    return keyOwners(this.driver, after);
  }

  /** An id that looks random but is the same for the same key, so that repeated work lands on one record. */
  async idFor(userId: UserId, scope: string, key: string): Promise<string> {
    const userKey = await this.fence.keyOf(userId);
    return uuid({ random: Buffer.from(userKey.hash(`id of ${scope}`, key), 'hex') });
  }

  ping(): Promise<void> {
    return this.driver.ping();
  }

  async close(): Promise<void> {
    await Promise.all([this.fence.stop(), this.driver.close()]);
  }

  private declared<Declared extends { name: string; ensure(): Promise<void> }>(collection: Declared): Declared {
    this.collections.push(collection);
    return collection;
  }
}
