import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import type { Caller } from '@edgeai/schemas';
import { every, type Logger, type Repeating } from '@edgeai/telemetry';
import type { Batch } from './batch';
import type { Ledger } from './ledger';

const WATCH_MILLISECONDS = 500;

/** One worker's time with a batch. It learns from the store, not the queue, that the batch was cancelled or taken over. */
export class Shift {
  readonly id = randomUUID();
  readonly began = Date.now();
  /** Why lines are being tried again. The watch passes it on to the store. */
  holdUp: string | undefined;
  private readonly leaving = new AbortController();
  private readonly halting = new AbortController();
  /** Fires when this worker should let go of the batch. */
  readonly left = this.leaving.signal;
  /** Fires when the lines should stop: on leaving, on a verdict and at expiry. */
  readonly halted = this.halting.signal;
  private watching: Repeating | undefined;
  private expiry: NodeJS.Timeout | undefined;
  private timeIsUp = false;

  constructor(
    private readonly ledger: Ledger,
    readonly caller: Caller,
    readonly batchId: string,
    private readonly logger: Logger,
  ) {
    // Every line in the window listens.
    setMaxListeners(0, this.halted);
  }

  get hasExpired(): boolean {
    return this.timeIsUp;
  }

  async begin(): Promise<Batch | undefined> {
    const batch = await this.change((current) => ({ ...current, shift: this.id }));
    if (!batch) return undefined;
    const expire = (): void => {
      this.timeIsUp = true;
      this.halt();
    };
    if (batch.expiresAt <= Date.now()) expire();
    else this.expiry = setTimeout(expire, batch.expiresAt - Date.now());
    this.watching = every(WATCH_MILLISECONDS, 'watching a batch', this.logger, () => this.look());
    return batch;
  }

  change(change: (batch: Batch) => Batch | undefined): Promise<Batch | undefined> {
    return this.ledger.change(this.caller.userId, this.batchId, change);
  }

  halt(): void {
    this.halting.abort();
  }

  leave(): void {
    this.leaving.abort();
    this.halt();
  }

  async end(): Promise<void> {
    clearTimeout(this.expiry);
    await this.watching?.stop();
  }

  private async look(): Promise<void> {
    const { holdUp } = this;
    const batch = await this.change((current) =>
      current.shift === this.id && !current.verdict && current.holdUp !== holdUp ? { ...current, holdUp } : undefined,
    );
    if (batch?.shift !== this.id) this.leave();
    else if (batch.verdict) this.halt();
  }
}
