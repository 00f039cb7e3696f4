import {
  type Consumer,
  type DeadLetter,
  type Delivery,
  MAX_DEAD_LETTERS,
  type Outcome,
  type QueueCounts,
  type QueuedJob,
  retryDelay,
} from '../broker';

interface Entry extends QueuedJob {
  queuedAt: number;
  attemptsMade: number;
  running: boolean;
  retry?: NodeJS.Timeout;
}

interface Worker {
  concurrency: number;
  process: (job: Delivery) => Promise<Outcome>;
  running: Set<Promise<void>>;
}

export class InProcessQueue {
  private readonly entries = new Map<string, Entry>();
  /** Indexed by priority. A set keeps the order of arrival. */
  private readonly waiting: (Set<Entry> | undefined)[] = [];
  private readonly dead = new Map<string, { job: QueuedJob; reason: string }>();
  private active = 0;
  private readonly workers = new Set<Worker>();

  add(job: QueuedJob): void {
    if (this.entries.has(job.id) || this.dead.has(job.id)) return;
    const entry = { ...job, queuedAt: Date.now(), attemptsMade: 0, running: false };
    this.entries.set(job.id, entry);
    this.wait(entry);
  }

  consume(concurrency: number, process: Worker['process']): Consumer {
    const worker = { concurrency, process, running: new Set<Promise<void>>() };
    this.workers.add(worker);
    this.deliver();
    return {
      stop: async () => {
        this.workers.delete(worker);
        await Promise.all(worker.running);
      },
    };
  }

  withdraw(id: string): void {
    this.dead.delete(id);
    const entry = this.entries.get(id);
    if (!entry || entry.running) return;
    clearTimeout(entry.retry);
    this.waiting[entry.priority]?.delete(entry);
    this.entries.delete(id);
  }

  withdrawAll(opening: string): void {
    const jobs = [...this.entries.values(), ...[...this.dead.values()].map(({ job }) => job)];
    for (const { id, body } of jobs) if (body.startsWith(opening)) this.withdraw(id);
  }

  holds(id: string): boolean {
    return this.entries.has(id);
  }

  deadLetters(): DeadLetter[] {
    return [...this.dead.values()].reverse().map(({ job: { id, name }, reason }) => ({ id, name, reason }));
  }

  retry(id: string): boolean {
    const letter = this.dead.get(id);
    this.dead.delete(id);
    if (letter) this.add(letter.job);
    return letter !== undefined;
  }

  counts(): QueueCounts {
    const waiting = this.waiting.reduce((sum, line) => sum + (line?.size ?? 0), 0);
    return { waiting, active: this.active, delayed: this.entries.size - waiting - this.active, dead: this.dead.size };
  }

  waitingSince(): number | undefined {
    const times = this.waiting.flatMap((line) => {
      const [next] = line ?? [];
      return next ? [next.queuedAt] : [];
    });
    return times.length === 0 ? undefined : Math.min(...times);
  }

  close(): void {
    this.workers.clear();
    for (const id of this.entries.keys()) this.withdraw(id);
  }

  private wait(entry: Entry): void {
    (this.waiting[entry.priority] ??= new Set()).add(entry);
    this.deliver();
  }

  private deliver(): void {
    for (const worker of this.workers) {
      while (worker.running.size < worker.concurrency) {
        const line = this.waiting.find((entries) => entries?.size);
        const [entry] = line ?? [];
        if (!entry) return;
        line?.delete(entry);
        const run = this.run(worker, entry).finally(() => {
          worker.running.delete(run);
          this.deliver();
        });
        worker.running.add(run);
      }
    }
  }

  private async run(worker: Worker, entry: Entry): Promise<void> {
    const { id, name, body, queuedAt } = entry;
    entry.running = true;
    this.active++;
    // Yields first, so that a handler never runs inside the call that queued it.
    await Promise.resolve();
    const { signal } = new AbortController();
    const attempt = ++entry.attemptsMade;
    const outcome = await worker.process({ id, name, body, queuedAt, attempt, abandoned: false, signal });
    entry.running = false;
    this.active--;
    if (outcome.status === 'retry' && entry.attemptsMade < entry.attempts) {
      entry.retry = setTimeout(() => this.wait(entry), retryDelay(entry.attemptsMade)).unref();
      return;
    }
    this.entries.delete(id);
    if (outcome.status === 'done') return;
    this.dead.set(id, { job: entry, reason: outcome.reason });
    const [oldest] = this.dead.keys();
    if (oldest !== undefined && this.dead.size > MAX_DEAD_LETTERS) this.dead.delete(oldest);
  }
}
