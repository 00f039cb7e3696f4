import { createHash } from 'node:crypto';
import type { UserId } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import type { JobClient } from './job-client';

/** Writes that come this close together share a job. */
const GATHER_MILLISECONDS = 30;

/** Asks the rag worker to catch up with a user's records. One job at a time runs for each user and collection. */
export class IndexRequests {
  private readonly gathering = new Map<string, NodeJS.Timeout>();

  constructor(
    private readonly jobs: JobClient,
    private readonly logger: Logger,
  ) {}

  /** Never fails, since the reconciler makes up for a request that is lost. */
  soon(userId: UserId, collection: string): void {
    const key = `${collection} ${userId}`;
    if (this.gathering.has(key)) return;
    const send = (): void => {
      this.gathering.delete(key);
      this.jobs
        .dispatch('index.update', { collection }, this.optionsFor(userId, collection))
        .catch((error: unknown) => this.logger.debug({ error, userId }, 'indexing is left to the reconciler'));
    };
    this.gathering.set(key, setTimeout(send, GATHER_MILLISECONDS).unref());
  }

  again(userId: UserId, collection: string): Promise<void> {
    return this.jobs.revive('index.update', { collection }, this.optionsFor(userId, collection));
  }

  close(): void {
    for (const timer of this.gathering.values()) clearTimeout(timer);
  }

  private optionsFor(userId: UserId, collection: string): Parameters<JobClient['revive']>[2] {
    const id = `index-${collection}-${createHash('sha256').update(userId).digest('hex').slice(0, 32)}`;
    return { id, caller: { userId, requestId: id }, priority: 'background' };
  }
}
