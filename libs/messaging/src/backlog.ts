import { DomainError } from '@edgeai/errors';
import type { Broker, QueuedJob } from './broker';

const RETRY_SECONDS = 5;

export function backlogFull(): DomainError {
  const details = { retryAfter: RETRY_SECONDS };
  return new DomainError('rate_limited', 'Too much work is waiting for the model. Try again shortly.', { details });
}

/** Bounds a queue where jobs are added, so that the bound holds while there is no worker. */
export class Backlog {
  /** Jobs on their way into each queue, which its count does not show yet. */
  private readonly arriving = new Map<string, number>();

  constructor(
    private readonly broker: Broker,
    private readonly limit: number,
  ) {}

  async admit(queue: string, job: QueuedJob): Promise<void> {
    const ahead = this.arriving.get(queue) ?? 0;
    this.arriving.set(queue, ahead + 1);
    try {
      const { waiting, active } = await this.broker.counts(queue);
      if (waiting + active + ahead >= this.limit) throw backlogFull();
      await this.broker.enqueue(queue, job);
    } finally {
      this.arriving.set(queue, (this.arriving.get(queue) ?? 1) - 1);
    }
  }
}
