import type { Keyring } from '@edgeai/crypto';
import type { UserId } from '@edgeai/schemas';
import { v4 as uuid } from 'uuid';
import { Collection } from './collection';
import type { CollectionDefinition, EncryptionPolicy } from './collection-definition';
import type { Driver } from './driver';

export class Store {
  private readonly collections: { ensure(): Promise<void> }[] = [];

  constructor(
    private readonly driver: Driver,
    readonly keyring: Keyring,
    private readonly policy: EncryptionPolicy,
  ) {}

  collection<Document, Key extends string>(definition: CollectionDefinition<Document, Key>): Collection<Document, Key> {
    const collection = new Collection(definition, this.driver, this.keyring, this.policy);
    this.collections.push(collection);
    return collection;
  }

  /** Builds the indexes of every collection declared so far, so that no request has to wait for one. */
  async ensureCollections(): Promise<void> {
    for (const collection of this.collections) await collection.ensure();
  }

  /** An id that looks random but is the same for the same key, so that repeated work lands on one record. */
  async idFor(userId: UserId, scope: string, key: string): Promise<string> {
    const userKey = await this.keyring.keyOf(userId);
    return uuid({ random: Buffer.from(userKey.hash(`id of ${scope}`, key), 'hex') });
  }

  ping(): Promise<void> {
    return this.driver.ping();
  }

  close(): Promise<void> {
    return this.driver.close();
  }
}
