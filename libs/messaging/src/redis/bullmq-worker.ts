import { withTimeout } from '@edgeai/errors';
import type { Logger } from '@edgeai/telemetry';
import { type Job, UnrecoverableError, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { type Consumer, type Delivery, type Outcome, retryDelay } from '../broker';
import type { RedisTarget } from './redis-connection';

/** A third of BullMQ's defaults or less, so that a dead worker's job starts again within about 15 seconds. */
const LOCK_MILLISECONDS = 10_000;
const STALL_CHECK_MILLISECONDS = 2500;

export class BullmqWorker implements Consumer {
  private readonly worker: Worker<string>;
  private readonly running = new Set<Promise<Outcome>>();

  constructor(
    queue: string,
    concurrency: number,
    process: (job: Delivery) => Promise<Outcome>,
    private readonly connection: Redis,
    private readonly target: RedisTarget,
    private readonly logger: Logger,
  ) {
    // BullMQ passes the signal only to a function that declares three parameters.
    const processor = async (job: Job<string>, _token?: string, signal?: AbortSignal): Promise<void> => {
      const run = process({
        id: String(job.id),
        name: job.name,
        body: job.data,
        queuedAt: job.timestamp,
        attempt: job.attemptsMade + 1,
        abandoned: job.attemptsStarted > job.attemptsMade + 1,
        signal: signal ?? new AbortController().signal,
      });
      this.running.add(run);
      const outcome = await run.finally(() => this.running.delete(run));
      if (outcome.status === 'retry') throw new Error(outcome.reason);
      if (outcome.status === 'dead') throw new UnrecoverableError(outcome.reason);
    };
    this.worker = new Worker(queue, processor, {
      connection,
      prefix: target.prefix,
      concurrency,
      lockDuration: LOCK_MILLISECONDS,
      stalledInterval: STALL_CHECK_MILLISECONDS,
      maxStalledCount: 3,
      runRetryDelay: 500,
      settings: { backoffStrategy: retryDelay },
    });
    // The connection reports an outage once; the worker would repeat it on every attempt to reconnect.
    this.worker.on('error', (error) => {
      logger[connection.status === 'ready' ? 'warn' : 'debug']({ error, queue }, 'the queue reported a fault');
    });
    this.worker.on('lockRenewalFailed', (ids) => {
      for (const id of ids) this.worker.cancelJob(id);
    });
  }

  ready(): Promise<void> {
    return this.worker.waitUntilReady();
  }

  /** BullMQ's own wait has no end while Redis is away, so it gets a limit once the handlers are through. */
  async stop(): Promise<void> {
    const closed = this.worker.close().then(() => true);
    let isClosed: boolean;
    // A job that was being fetched can start during the wait.
    do {
      while (this.running.size > 0) await Promise.all(this.running);
      isClosed = await withTimeout(closed, this.target.timeoutMs, () => false);
    } while (!isClosed && this.running.size > 0);
    if (!isClosed) this.logger.warn('Redis did not see the last jobs end');
    this.connection.disconnect();
  }
}
