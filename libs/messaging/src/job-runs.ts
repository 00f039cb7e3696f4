import { beingErased, type Keyring } from '@edgeai/crypto';
import { DomainError, failureOf, hasCode } from '@edgeai/errors';
import { parseInput } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import { LRUCache } from 'lru-cache';
import type { Broker, Delivery, Outcome } from './broker';
import { type OpenedJob, openJob } from './envelope';
import { type Catalogue, definitionOf, type JobContext } from './job-definition';
import { atDeadline, cancelled, deadlineExceeded, interrupted, WorkerLeft } from './job-errors';
import type { JobObserver, ObservedJob } from './job-observer';
import { ReplySender } from './reply-sender';

export type Invoke = (name: string, payload: unknown, context: JobContext) => Promise<unknown>;

/** The jobs one process is running: opens each, gives it a signal, and maps how it ends to the queue. */
export class JobRuns {
  private readonly running = new Set<{ id: string; controller: AbortController; ended: Promise<Outcome> }>();
  /** A cancellation can overtake the delivery of its job. */
  private readonly recentlyCancelled = new LRUCache<string, true>({ max: 10_000, ttl: 30_000 });

  constructor(
    private readonly jobs: Catalogue,
    private readonly broker: Broker,
    private readonly keyring: Keyring,
    private readonly logger: Logger,
    private readonly observer: JobObserver,
    private readonly invoke: Invoke,
  ) {}

  start(delivery: Delivery, leaving: AbortSignal): Promise<Outcome> {
    const controller = new AbortController();
    if (this.recentlyCancelled.delete(delivery.id)) controller.abort(cancelled());
    delivery.signal.addEventListener('abort', () => controller.abort(interrupted()), { once: true });
    const run = { id: delivery.id, controller, ended: this.run(delivery, controller, leaving) };
    this.running.add(run);
    return run.ended.finally(() => this.running.delete(run));
  }

  cancel(id: string): void {
    const runs = [...this.running].filter((run) => run.id === id);
    for (const { controller } of runs) controller.abort(cancelled());
    if (runs.length === 0) this.recentlyCancelled.set(id, true);
  }

  interruptAll(): void {
    for (const { controller } of this.running) controller.abort(new WorkerLeft());
  }

  async idle(): Promise<void> {
    while (this.running.size > 0) await Promise.all([...this.running].map(({ ended }) => ended));
  }

  private async run(delivery: Delivery, controller: AbortController, leaving: AbortSignal): Promise<Outcome> {
    const fields = { job: delivery.name, jobId: delivery.id, attempt: delivery.attempt };
    const began = performance.now();
    let opened: OpenedJob | undefined;
    let observed: ObservedJob | undefined;
    let release: (() => void) | undefined;
    try {
      const job = (opened = await openJob(this.keyring, delivery));
      release = this.keyring.during(job.caller.userId, () => controller.abort(beingErased()));
      observed = this.observer.begin(delivery, job.traceparent);
      await observed.within(() => this.answer(delivery, job, controller, leaving));
      observed.end('done');
      this.logger.debug({ ...fields, ...opened.caller, ms: Math.round(performance.now() - began) }, 'job done');
      return { status: 'done' };
    } catch (error) {
      observed ??= this.observer.begin(delivery);
      if (hasCode(error, 'cancelled')) {
        observed.end('cancelled');
        this.logger.info({ ...fields, ...opened?.caller }, 'job cancelled');
        return { status: 'done' };
      }
      const expected = error instanceof DomainError;
      const { code } = failureOf(error);
      if (error instanceof WorkerLeft) this.logger.info({ ...fields, ...opened?.caller }, 'job handed back');
      else this.logger[expected ? 'warn' : 'error']({ ...fields, ...opened?.caller, error }, 'job failed');
      // A request's failure belongs to its caller, so only tasks are retried or dead-lettered.
      if (opened?.replyTo !== undefined) {
        observed.end(error instanceof WorkerLeft ? 'returned' : 'failed', code);
        return { status: 'done' };
      }
      const hopeless = (expected && !error.retryable) || Date.now() >= (opened?.deadline ?? Infinity);
      observed.end(hopeless || this.isLastAttempt(delivery) ? 'dead' : 'returned', code);
      return { status: hopeless ? 'dead' : 'retry', reason: code };
    } finally {
      release?.();
    }
  }

  private isLastAttempt({ name, attempt }: Delivery): boolean {
    const definition = Object.hasOwn(this.jobs, name) ? this.jobs[name] : undefined;
    return attempt >= (definition && 'attempts' in definition ? definition.attempts : 1);
  }

  private async answer(
    delivery: Delivery,
    opened: OpenedJob,
    controller: AbortController,
    leaving: AbortSignal,
  ): Promise<void> {
    const { key, caller, deadline, replyTo, priority, affinity, partsAreFinal = false } = opened;
    const abort = (reason: unknown): void => controller.abort(reason);
    const replies = replyTo === undefined ? undefined : new ReplySender(this.broker, key, delivery.id, replyTo, abort);
    const timer = atDeadline(deadline, abort);
    let result: unknown;
    try {
      if (Date.now() >= (deadline ?? Infinity)) throw deadlineExceeded();
      // Its caller may already have part of the answer, so a request cannot start over.
      if (replies && delivery.abandoned) throw interrupted();
      controller.signal.throwIfAborted();
      const definition = definitionOf(this.jobs, delivery.name);
      result = await this.invoke(delivery.name, parseInput(definition.payload, opened.payload, 'payload'), {
        caller,
        priority,
        affinity,
        signal: controller.signal,
        leaving,
        queuedAt: delivery.queuedAt,
        lastAttempt: this.isLastAttempt(delivery),
        send: (part) => replies?.part(part),
        reset: () => {
          if (!partsAreFinal) replies?.reset();
          return !partsAreFinal;
        },
      });
    } catch (thrown) {
      // Libraries report an abort in their own ways; the signal knows why it happened.
      const error: unknown = controller.signal.aborted ? controller.signal.reason : thrown;
      await replies?.failure(error);
      throw error;
    } finally {
      clearTimeout(timer);
    }
    await replies?.result(result);
  }
}
