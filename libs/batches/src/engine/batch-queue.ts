import { hasCode } from '@edgeai/errors';
import type { JobClient, UnfinishedWork } from '@edgeai/messaging';
import type { UserId } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import type { Batch } from './batch';
import type { Ledger } from './ledger';

/** Queues a few of each user's batches at a time, oldest first, so that nobody can take up every worker. */
export class BatchQueue implements UnfinishedWork {
  constructor(
    private readonly ledger: Ledger,
    private readonly jobs: JobClient,
    private readonly perUser: number,
    private readonly logger: Logger,
  ) {}

  locateUnfinished(acceptedBefore: number): AsyncIterable<{ userId: UserId; id: string }> {
    return this.ledger.locateUnfinished(acceptedBefore);
  }

  async requeue(userId: UserId, id: string): Promise<void> {
    const batch = await this.ledger.find(userId, id);
    if (!batch) return;
    const onlyHasToEnd = batch.verdict !== undefined || batch.expiresAt <= Date.now();
    if (onlyHasToEnd || (await this.inTurn(userId)).some((each) => each.id === id)) await this.send(userId, batch);
  }

  /** For work that is in the store already, and so is accepted even if the queue is away. */
  async nudge(userId: UserId, id: string): Promise<void> {
    try {
      await this.requeue(userId, id);
    } catch (error) {
      if (!hasCode(error, 'backend_unavailable')) throw error;
      this.logger.warn({ userId, id, error }, 'a batch is left to the reconciler');
    }
  }

  async advance(userId: UserId): Promise<void> {
    for (const batch of await this.inTurn(userId)) await this.send(userId, batch);
  }

  /** `pending` tells when search and memory are up to date, and a batch has a status of its own. */
  countUnfinished(): Promise<number> {
    return Promise.resolve(0);
  }

  private inTurn(userId: UserId): Promise<Batch[]> {
    return this.ledger.oldestUnfinished(userId, this.perUser);
  }

  private send(userId: UserId, { id, requestId }: Batch): Promise<void> {
    return this.jobs.revive('batch.run', { id }, { id, caller: { userId, requestId }, priority: 'batch' });
  }
}
