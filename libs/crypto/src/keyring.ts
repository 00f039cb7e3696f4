import { randomBytes } from 'node:crypto';
import { DomainError, hasCode } from '@edgeai/errors';
import type { UserId } from '@edgeai/schemas';
import { LRUCache } from 'lru-cache';
import type { LiveMasterKey } from './live-master-key';
import { UserKey } from './user-key';

/** Where wrapped data keys are kept. */
export interface WrappedKeys {
  /** Throws `beingErased()` while the user is. */
  get(userId: UserId): Promise<Buffer | undefined>;
  /** False when the user already has a key, so that racing processes settle on one. */
  add(userId: UserId, wrapped: Buffer): Promise<boolean>;
}

const CACHED_KEYS = 10_000;
const CACHE_MILLISECONDS = 5 * 60_000;

export function beingErased(): DomainError {
  return new DomainError('cancelled', "This user's data is being erased. Try again in a few seconds.");
}

/** One user's work that is under way in this process. */
interface Work {
  listeners: Set<() => void>;
  /** The key that it works with, once it has needed one. */
  key: Promise<UserKey | undefined> | undefined;
}

/** Hands out users' data keys, creating one the first time a user needs it. */
export class Keyring {
  private readonly cache = new LRUCache<UserId, Promise<UserKey | undefined>>({
    max: CACHED_KEYS,
    ttl: CACHE_MILLISECONDS,
  });
  private readonly working = new Map<UserId, Work>();
  private readonly outlived = new Map<UserId, Set<Work>>();

  constructor(
    private readonly masterKey: LiveMasterKey,
    private readonly wrappedKeys: WrappedKeys,
  ) {}

  async keyOf(userId: UserId): Promise<UserKey> {
    for (;;) {
      const key = await this.existingKeyOf(userId);
      if (key) return key;
      await this.wrappedKeys.add(userId, await this.masterKey.wrap(userId, randomBytes(32)));
    }
  }

  /** For work that has nothing to do for a user without a key, and so must not bring an erased one back. */
  existingKeyOf(userId: UserId): Promise<UserKey | undefined> {
    if (this.outlived.has(userId)) return Promise.reject(beingErased());
    const cached = this.cache.get(userId);
    if (cached) return cached;
    const key = this.load(userId);
    this.cache.set(userId, key);
    const uncache = (): void => {
      if (this.cache.peek(userId) === key) this.cache.delete(userId);
    };
    key.then((loaded) => {
      const work = this.working.get(userId);
      if (!loaded) uncache();
      else if (work) work.key ??= key;
    }, uncache);
    return key;
  }

  /**
   * Declares work for a user, until the function it gives is called. If the user is erased meanwhile, `onErased` is
   * called, and this process gives out no key of theirs until that work has ended. So it cannot write under a new one.
   */
  during(userId: UserId, onErased: () => void): () => void {
    const work = this.working.get(userId) ?? { listeners: new Set(), key: this.cache.peek(userId) };
    this.working.set(userId, work);
    work.listeners.add(onErased);
    return () => {
      if (!work.listeners.delete(onErased) || work.listeners.size > 0) return;
      if (this.working.get(userId) === work) this.working.delete(userId);
      const others = this.outlived.get(userId);
      if (others?.delete(work) && others.size === 0) this.outlived.delete(userId);
    };
  }

  /** For when somebody has been erased: drops every key, and stops the work of those whose key is gone. */
  async review(): Promise<void> {
    const checks = [...this.working].map(async ([userId, work]) => {
      if (!(await this.hasLostKey(userId, work)) || this.working.get(userId) !== work) return;
      this.working.delete(userId);
      this.outlived.set(userId, (this.outlived.get(userId) ?? new Set<Work>()).add(work));
      for (const listener of work.listeners) listener();
    });
    await Promise.all(checks);
    this.cache.clear();
  }

  private async hasLostKey(userId: UserId, work: Work): Promise<boolean> {
    const [used, stored] = await Promise.allSettled([work.key, this.load(userId)]);
    if (stored.status === 'rejected') {
      // One user's damaged key must not hold up all the others.
      if (!hasCode(stored.reason, 'cancelled', 'unreadable_data')) throw stored.reason;
      return stored.reason.code === 'cancelled';
    }
    if (used.status === 'rejected' || !used.value) return false;
    return used.value.hash('identity', '') !== stored.value?.hash('identity', '');
  }

  private async load(userId: UserId): Promise<UserKey | undefined> {
    const wrapped = await this.wrappedKeys.get(userId);
    return wrapped && new UserKey(userId, await this.masterKey.unwrap(userId, wrapped));
  }
}
