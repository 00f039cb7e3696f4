import { setTimeout as sleep } from 'node:timers/promises';
import { DomainError } from '@edgeai/errors';
import type { UserId } from '@edgeai/schemas';
import type { Driver, Row } from './driver';
import { type KeyFence, TRUST_MILLISECONDS } from './key-fence';
import { isErasure, KEY_ID, keysTable } from './stored-keys';

const LEASE_MILLISECONDS = 5000;
export const RENEW_MILLISECONDS = 1500;
/** Also for a write that got its key at the last moment. */
const SETTLE_MILLISECONDS = TRUST_MILLISECONDS + 1000;
const LISTED_AT_ONCE = 20;

function markOf(userId: string, version: number, erasingUntil: number): Row {
  return { userId, id: KEY_ID, version, keys: { owner: userId, erasingUntil }, sealed: Buffer.alloc(0) };
}

/** The right to erase one user. Only its holder deletes, or a late one could take what the user has added since. */
export class Erasure {
  private renewal: Promise<void> = Promise.resolve();

  constructor(
    private readonly driver: Driver,
    private readonly fence: KeyFence,
    private mark: Row,
  ) {}

  /** Throws `conflict` once another process has taken over. */
  renew(): Promise<void> {
    return (this.renewal = this.renewal.then(async () => {
      const next = markOf(this.mark.userId, this.mark.version + 1, Date.now() + LEASE_MILLISECONDS);
      if ((await this.driver.replace(keysTable, next, this.mark.version)) !== 'replaced') {
        throw new DomainError('conflict', 'Another process took over the erasure.');
      }
      this.mark = next;
    }));
  }

  /** Resolves once no process writes with the old key any more. */
  async silenceWriters(signal: AbortSignal): Promise<void> {
    await this.fence.announce();
    await sleep(SETTLE_MILLISECONDS, undefined, { signal });
  }

  /** The database is asked for its tables, so none can be forgotten, not even one that this version does not know. */
  async deleteRows(): Promise<void> {
    for (const name of await this.driver.tableNames()) {
      if (name !== keysTable.name) await this.driver.deleteOwned(name, this.mark.userId, () => this.renew());
    }
  }

  /** From here on the user may start afresh. */
  async end(): Promise<void> {
    await this.driver.scrub(true);
    await this.renew();
    await this.driver.delete(keysTable, this.mark.userId, KEY_ID);
    await this.driver.scrub(false);
  }
}

/** A mark takes the place of the user's key in one write. From then on nothing can be read, whatever crashes. */
export class Erasures {
  constructor(
    private readonly driver: Driver,
    private readonly fence: KeyFence,
  ) {}

  async destroyKey(userId: UserId): Promise<void> {
    const row = await this.driver.get(keysTable, userId, KEY_ID);
    if (isErasure(row)) return;
    const mark = markOf(userId, (row?.version ?? 0) + 1, 0);
    const isWritten = row
      ? (await this.driver.replace(keysTable, mark, row.version)) === 'replaced'
      : await this.driver.insert(keysTable, mark);
    if (!isWritten) await this.destroyKey(userId);
  }

  async isUnderWay(userId: UserId): Promise<boolean> {
    return isErasure(await this.driver.get(keysTable, userId, KEY_ID));
  }

  /** Undefined when the erasure has ended, or another process is at it. */
  async claim(userId: UserId): Promise<Erasure | undefined> {
    const row = await this.driver.get(keysTable, userId, KEY_ID);
    if (!row || !isErasure(row) || Number(row.keys.erasingUntil) > Date.now()) return undefined;
    const mark = markOf(userId, row.version + 1, Date.now() + LEASE_MILLISECONDS);
    const outcome = await this.driver.replace(keysTable, mark, row.version);
    return outcome === 'replaced' ? new Erasure(this.driver, this.fence, mark) : undefined;
  }

  /** Some of the users whose erasure nobody is at. */
  async abandoned(): Promise<UserId[]> {
    const comparisons = [{ key: 'erasingUntil', operator: 'lte', value: Date.now() }] as const;
    const order = { key: 'erasingUntil', descending: false };
    const rows = await this.driver.find(keysTable, { userId: null, comparisons }, order, LISTED_AT_ONCE);
    return rows.map(({ userId }) => userId as UserId);
  }
}
