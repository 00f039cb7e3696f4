import type { Keyring, UserKey } from '@edgeai/crypto';
import { hasCode } from '@edgeai/errors';
import type { UserId } from '@edgeai/schemas';
import { every, type Logger, type Repeating } from '@edgeai/telemetry';
import type { Driver, Table } from './driver';

/** One row, whose version rises whenever somebody is erased. It does not say who. */
const table: Table = { name: 'erasures', keys: [], indexes: [] };
const ID = 'count';

const LOOK_MILLISECONDS = 500;
/** No process gives out a key for the store for longer than this after its last look. */
export const TRUST_MILLISECONDS = 2000;

/**
 * Keys for reading and writing the store. They come from the cache, but only while this process knows that nobody has
 * been erased since. It asks the store in the background, so that no request waits for that and no message can be lost.
 */
export class KeyFence {
  private seen = 0;
  private trustedUntil = 0;
  private looking: Promise<void> | undefined;
  private readonly watching: Repeating;

  private constructor(
    private readonly driver: Driver,
    readonly keyring: Keyring,
    logger: Logger,
  ) {
    this.watching = every(LOOK_MILLISECONDS, 'looking for erased users', logger, () =>
      this.look().catch((error: unknown) => {
        // Whatever needs the store reports an outage, and this would twice a second.
        if (!hasCode(error, 'backend_unavailable')) throw error;
      }),
    );
  }

  static async open(driver: Driver, keyring: Keyring, logger: Logger): Promise<KeyFence> {
    await driver.ensure(table);
    return new KeyFence(driver, keyring, logger);
  }

  keyOf(userId: UserId): Promise<UserKey> {
    return Date.now() < this.trustedUntil ? this.keyring.keyOf(userId) : this.look().then(() => this.keyOf(userId));
  }

  existingKeyOf(userId: UserId): Promise<UserKey | undefined> {
    if (Date.now() < this.trustedUntil) return this.keyring.existingKeyOf(userId);
    return this.look().then(() => this.existingKeyOf(userId));
  }

  /** Tells every process that a key is gone. */
  async announce(): Promise<void> {
    const version = await this.count();
    const row = { userId: '', id: ID, version: version + 1, keys: {}, sealed: Buffer.alloc(0) };
    // A write that loses has lost to a later announcement, which does as well.
    await (version === 0 ? this.driver.insert(table, row) : this.driver.replace(table, row, version));
  }

  stop(): Promise<void> {
    return this.watching.stop();
  }

  private look(): Promise<void> {
    return (this.looking ??= this.looked().finally(() => (this.looking = undefined)));
  }

  private async looked(): Promise<void> {
    const began = Date.now();
    const count = await this.count();
    if (count !== this.seen) await this.keyring.review();
    this.seen = count;
    this.trustedUntil = began + TRUST_MILLISECONDS;
  }

  private async count(): Promise<number> {
    return (await this.driver.get(table, '', ID))?.version ?? 0;
  }
}
