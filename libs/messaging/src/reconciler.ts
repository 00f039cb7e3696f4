import { hasCode } from '@edgeai/errors';
import type { UserId } from '@edgeai/schemas';
import { every, type Logger, type Repeating } from '@edgeai/telemetry';

/** One kind of work that is recorded in the store before it is queued. */
export interface UnfinishedWork {
  /** Everything accepted before the given time that has not ended. */
  locateUnfinished(acceptedBefore: number): AsyncIterable<{ userId: UserId; id: string }>;
  /** Queues the work again under its usual job id, so that it changes nothing if the queue still has it. */
  requeue(userId: UserId, id: string): Promise<void>;
  countUnfinished(userId: UserId): Promise<number>;
}

/** Rebuilds the queues from the store. This makes the in-process queue durable, and lets a cluster lose Redis. */
export class Reconciler {
  private schedule: Repeating | undefined;

  constructor(
    private readonly sources: readonly UnfinishedWork[],
    private readonly intervalMs: number,
    private readonly logger: Logger,
  ) {}

  /** The first pass takes everything. Later ones leave out work so new that it is probably still being queued. */
  async start(): Promise<void> {
    this.schedule = every(this.intervalMs, 'reconciling', this.logger, () => this.run(Date.now() - this.intervalMs));
    await this.run(Date.now());
  }

  async stop(): Promise<void> {
    await this.schedule?.stop();
  }

  async countUnfinished(userId: UserId): Promise<number> {
    let count = 0;
    // In order: work that ends can leave work for a later source, and must not slip between two counts.
    for (const source of this.sources) count += await source.countUnfinished(userId);
    return count;
  }

  private async run(acceptedBefore: number): Promise<void> {
    for (const source of this.sources) {
      for await (const { userId, id } of source.locateUnfinished(acceptedBefore)) {
        try {
          await source.requeue(userId, id);
        } catch (error) {
          if (hasCode(error, 'backend_unavailable')) throw error;
          // Its user is being erased.
          if (hasCode(error, 'cancelled')) continue;
          // One damaged record must not hold up the rest.
          this.logger.error({ error, userId, id }, 'unfinished work could not be queued again');
        }
      }
    }
  }
}
