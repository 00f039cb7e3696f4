import { randomBytes } from 'node:crypto';
import type { UserId } from '@edgeai/schemas';
import { LRUCache } from 'lru-cache';
import type { LiveMasterKey } from './live-master-key';
import { UserKey } from './user-key';

/** Where wrapped data keys are kept. */
export interface WrappedKeys {
  get(userId: UserId): Promise<Buffer | undefined>;
  /** False when the user already has a key, so that racing processes settle on one. */
  add(userId: UserId, wrapped: Buffer): Promise<boolean>;
}

const CACHED_KEYS = 10_000;
const CACHE_MILLISECONDS = 5 * 60_000;

/** Hands out users' data keys, creating one the first time a user needs it. */
export class Keyring {
  private readonly cache = new LRUCache<UserId, Promise<UserKey>>({ max: CACHED_KEYS, ttl: CACHE_MILLISECONDS });

  constructor(
    private readonly masterKey: LiveMasterKey,
    private readonly wrappedKeys: WrappedKeys,
  ) {}

  keyOf(userId: UserId): Promise<UserKey> {
    let key = this.cache.get(userId);
    if (key === undefined) {
      key = this.load(userId).catch((error: unknown) => {
        this.cache.delete(userId);
        throw error;
      });
      this.cache.set(userId, key);
    }
    return key;
  }

  private async load(userId: UserId): Promise<UserKey> {
    const wrapped = await this.wrappedKeys.get(userId);
    if (wrapped) return new UserKey(userId, await this.masterKey.unwrap(userId, wrapped));
    const dataKey = randomBytes(32);
    const added = await this.wrappedKeys.add(userId, await this.masterKey.wrap(userId, dataKey));
    return added ? new UserKey(userId, dataKey) : this.load(userId);
  }
}
