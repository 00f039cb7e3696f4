import { DomainError } from '@edgeai/errors';
import type { Broker, QueuedJob } from './broker';

const RETRY_SECONDS = 5;

export function backlogFull(): DomainError {
  const details = { retryAfter: RETRY_SECONDS };
  return new DomainError('rate_limited', 'Too much work is waiting for the model. Try again shortly.', { details });
}

/** Jobs on their way into a queue, which its count may or may not show yet. */
interface Arrivals {
  count: number;
  settled: Promise<unknown>;
}

/** Bounds a queue where jobs are added, so that the bound holds while there is no worker. */
export class Backlog {
  private readonly arrivals = new Map<string, Arrivals>();

  constructor(
    private readonly broker: Broker,
    private readonly limit: number,
  ) {}

  async admit(queue: string, job: QueuedJob): Promise<void> {
    const arrivals = this.arrivals.get(queue) ?? { count: 0, settled: Promise.resolve() };
    this.arrivals.set(queue, arrivals);
    const admitted = this.enqueueBehind({ ...arrivals }, queue, job);
    arrivals.count++;
    arrivals.settled = Promise.allSettled([arrivals.settled, admitted]).then(() => undefined);
    try {
      await admitted;
    } finally {
      arrivals.count--;
    }
  }

  private async enqueueBehind(ahead: Arrivals, queue: string, job: QueuedJob): Promise<void> {
    let room = await this.roomIn(queue);
    // Those ahead may have been counted already, so near the limit only a count made after them decides.
    if (room > 0 && room <= ahead.count) room = await ahead.settled.then(() => this.roomIn(queue));
    if (room <= 0) throw backlogFull();
    await this.broker.enqueue(queue, job);
  }

  private async roomIn(queue: string): Promise<number> {
    const { waiting, active } = await this.broker.counts(queue);
    return this.limit - waiting - active;
  }
}
