import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { DomainError, failureOf } from '@edgeai/errors';
import { type Broker, dropUserTraces, type JobClient, type UnfinishedWork } from '@edgeai/messaging';
import { SYSTEM_USER, type UserId } from '@edgeai/schemas';
import { type Erasure, RENEW_MILLISECONDS, type Store } from '@edgeai/store';
import { every, type Logger } from '@edgeai/telemetry';

/** Long enough for a rag worker that was scaled to zero to start. */
const INDEX_MILLISECONDS = 60_000;
const WAIT_MILLISECONDS = 250;

/** Erases a user from every backend. The key goes first, and the reconciler takes up whatever a failure leaves. */
export class Eraser implements UnfinishedWork {
  private readonly running = new Map<UserId, Promise<void>>();
  private readonly stopping = new AbortController();

  constructor(
    private readonly store: Store,
    private readonly broker: Broker,
    private readonly jobs: JobClient,
    private readonly logger: Logger,
  ) {}

  async erase(userId: UserId): Promise<void> {
    await this.store.erasures.destroyKey(userId);
    try {
      await this.finish(userId);
    } catch (cause) {
      const message = `Your key is destroyed, so your data can no longer be read. The rest is erased as soon as it can be. ${failureOf(cause).message}`;
      throw new DomainError('interrupted', message, { cause });
    }
  }

  async *locateUnfinished(): AsyncIterable<{ userId: UserId; id: string }> {
    for (const userId of await this.store.erasures.abandoned()) yield { userId, id: 'erasure' };
  }

  /** It takes seconds, which the reconciler's other work must not wait for. */
  requeue(userId: UserId): Promise<void> {
    this.finish(userId).catch((error: unknown) => this.logger.warn({ error }, 'an erasure will be taken up again'));
    return Promise.resolve();
  }

  countUnfinished(): Promise<number> {
    return Promise.resolve(0);
  }

  async stop(): Promise<void> {
    this.stopping.abort(new DomainError('interrupted', 'The server is stopping.'));
    await Promise.allSettled(this.running.values());
  }

  private finish(userId: UserId): Promise<void> {
    const run = this.running.get(userId) ?? this.seeThrough(userId).finally(() => this.running.delete(userId));
    this.running.set(userId, run);
    return run;
  }

  private async seeThrough(userId: UserId): Promise<void> {
    const { erasures } = this.store;
    while (await erasures.isUnderWay(userId)) {
      const erasure = await erasures.claim(userId);
      if (erasure) return this.carryOut(userId, erasure);
      await sleep(WAIT_MILLISECONDS, undefined, { signal: this.stopping.signal });
    }
  }

  private async carryOut(userId: UserId, erasure: Erasure): Promise<void> {
    const { signal } = this.stopping;
    const renewing = every(RENEW_MILLISECONDS, 'renewing the lease of an erasure', this.logger, () => erasure.renew());
    try {
      await erasure.silenceWriters(signal);
      await erasure.deleteRows();
      const caller = { userId: SYSTEM_USER, requestId: randomUUID() };
      await this.jobs.request('index.erase', { userId }, { caller, signal, deadline: Date.now() + INDEX_MILLISECONDS });
      await erasure.renew();
      await dropUserTraces(this.broker, userId);
      // Again, for a write that a slow database held on to.
      await erasure.deleteRows();
    } finally {
      await renewing.stop();
    }
    await erasure.end();
    this.logger.info('a user was erased');
  }
}
