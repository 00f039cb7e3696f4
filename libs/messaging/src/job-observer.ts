import type { ErrorCode } from '@edgeai/errors';
import type { Counter, Histogram, Metrics, Tracer } from '@edgeai/telemetry';
import type { Delivery } from './broker';

const endings = ['done', 'cancelled', 'failed', 'returned', 'dead'] as const;

/** A request that goes wrong has `failed`. A job that is to run again, here or elsewhere, is `returned`. */
export type JobEnding = (typeof endings)[number];

export interface ObservedJob {
  within<Result>(work: () => Result): Result;
  end(ending: JobEnding, code?: ErrorCode): void;
}

/** Counts, times and traces the jobs that one process runs. */
export class JobObserver {
  private readonly attempts: Counter<'name' | 'outcome'>;
  private readonly waits: Histogram<'name'>;
  private readonly durations: Histogram<'name'>;
  private readonly known = new Set<string>();

  constructor(
    metrics: Metrics,
    private readonly tracer: Tracer,
  ) {
    this.attempts = metrics.counter({
      name: 'edgeai_jobs_total',
      help: 'Attempts at jobs, by how they ended.',
      labelNames: ['name', 'outcome'],
    });
    this.waits = metrics.seconds({
      name: 'edgeai_job_wait_seconds',
      help: "Time from a job's queueing to its first attempt.",
      labelNames: ['name'],
    });
    this.durations = metrics.seconds({
      name: 'edgeai_job_seconds',
      help: 'Time that an attempt took.',
      labelNames: ['name'],
    });
  }

  /** Prometheus sees no increase in a series that begins at 1, so it would miss the first dead letter. */
  expect(name: string): void {
    this.known.add(name);
    for (const outcome of endings) this.attempts.inc({ name, outcome }, 0);
  }

  begin({ name: given, attempt, queuedAt }: Delivery, traceparent?: string): ObservedJob {
    const name = this.known.has(given) ? given : 'unknown';
    const began = performance.now();
    // Two machines' clocks may differ.
    const waitedMs = Math.max(0, Date.now() - queuedAt);
    if (attempt === 1) this.waits.observe({ name }, waitedMs / 1000);
    const attributes = { 'edgeai.job.attempt': attempt, 'edgeai.job.waited_ms': waitedMs };
    const span = this.tracer.start(name, { kind: 'consumer', parent: traceparent, attributes });
    return {
      within: (work) => span.within(work),
      end: (outcome, code) => {
        this.attempts.inc({ name, outcome });
        this.durations.observe({ name }, (performance.now() - began) / 1000);
        span.end({ 'edgeai.job.outcome': outcome }, code);
      },
    };
  }
}
