import { DomainError, notFound } from '@edgeai/errors';
import type { Caller, Page, UserId } from '@edgeai/schemas';
import type { FileRef } from '../files/stored-files';
import { MAX_UNFINISHED_BATCHES } from '../limits';
import { orderedId, timeOf } from '../ordered-id';
import type { Shelves } from '../shelves';
import { type Batch, type Counts, type Spec, withStatus } from './batch';
import type { BatchQueue } from './batch-queue';
import type { Paging } from './ledger';

const RETRY_SECONDS = 60;
const NOUNS = { requests: 'batch', run: 'run' } as const;

export type Counted<Kind extends Spec> = Batch<Kind> & { counts: Counts };

/** What an owner can do with the batches of one kind. */
export class BatchDesk<Kind extends Spec> {
  private readonly noun: string;

  constructor(
    private readonly kind: Kind['kind'],
    private readonly shelves: Shelves,
    private readonly queue: BatchQueue,
  ) {
    this.noun = NOUNS[kind];
  }

  async accept(
    { userId, requestId }: Caller,
    spec: Kind,
    { id: fileId, size }: FileRef,
    hours: number,
  ): Promise<Counted<Kind>> {
    if ((await this.shelves.ledger.countUnfinished(userId)) >= MAX_UNFINISHED_BATCHES) {
      const message = `You have ${MAX_UNFINISHED_BATCHES} unfinished batches and runs. Wait for one, or cancel it.`;
      throw new DomainError('rate_limited', message, { details: { retryAfter: RETRY_SECONDS } });
    }
    const id = orderedId(`${this.noun}_`);
    const [input, expiresAt] = [{ id: fileId, size }, timeOf(id) + hours * 3_600_000];
    const batch: Batch<Kind> = { id, spec, input, requestId, expiresAt, status: 'validating', reached: {}, total: 0 };
    await this.shelves.ledger.add(userId, batch);
    await this.queue.nudge(userId, id);
    return { ...batch, counts: { total: 0, completed: 0, failed: 0 } };
  }

  async get(userId: UserId, id: string): Promise<Counted<Kind>> {
    return this.counted(userId, await this.shelves.ledger.find(userId, id));
  }

  async list(userId: UserId, paging: Paging): Promise<Page<Counted<Kind>>> {
    const { items, nextCursor } = await this.shelves.ledger.list(userId, this.kind, paging);
    return { items: await Promise.all(items.map((batch) => this.counted(userId, batch))), nextCursor };
  }

  async cancel(userId: UserId, id: string): Promise<Counted<Kind>> {
    const changed = await this.shelves.ledger.change(userId, id, (current) =>
      this.isShown(current) && !current.verdict
        ? { ...withStatus(current, 'cancelling'), verdict: 'cancelled' }
        : undefined,
    );
    const batch = await this.counted(userId, changed);
    if (batch.verdict !== 'cancelled') {
      throw new DomainError('conflict', `The ${this.noun} can no longer be cancelled: its status is ${batch.status}.`);
    }
    if (batch.status === 'cancelling') await this.queue.nudge(userId, id);
    return batch;
  }

  private isShown(batch: Batch | undefined): batch is Batch<Kind> {
    return batch?.spec.kind === this.kind && !batch.isDeleted;
  }

  private async counted(userId: UserId, found: Batch | undefined): Promise<Counted<Kind>> {
    if (!this.isShown(found)) throw notFound(this.noun);
    let counts = found.outcome ?? { completed: 0, failed: 0 };
    if (!found.outcome && found.total > 0) {
      counts = await this.shelves.results.counts(userId, found.id);
      // Results are deleted once they are in files, which may have happened while they were being counted.
      counts = (await this.shelves.ledger.find(userId, found.id))?.outcome ?? counts;
    }
    return { ...found, counts: { total: found.total, completed: counts.completed, failed: counts.failed } };
  }
}
