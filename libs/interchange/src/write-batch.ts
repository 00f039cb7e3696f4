import type { Report } from './report';

const BATCH_SIZE = 100;

/** Writes that start together share one commit. The batch is small enough not to hold up other requests. */
export class WriteBatch {
  private waiting: { line: number; write: () => Promise<unknown> }[] = [];

  constructor(private readonly report: Report) {}

  async add(line: number, write: () => Promise<unknown>): Promise<void> {
    if (!this.report.dryRun && this.waiting.push({ line, write }) >= BATCH_SIZE) await this.flush();
  }

  async flush(): Promise<void> {
    const writes = this.waiting;
    this.waiting = [];
    await Promise.all(
      writes.map(({ line, write }) => write().catch((error: unknown) => this.report.skip(line, error))),
    );
  }
}
