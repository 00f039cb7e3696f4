import { randomBytes } from 'node:crypto';
import type { Ending } from '@edgeai/conversations';
import { every, type Logger, type Repeating } from '@edgeai/telemetry';
import { addTo, bucketOf, emptyTally, HOUR_MILLISECONDS, type Tally } from './tally';
import type { Addition, Usage } from './usage';

function tallyOf(ending: Ending): Tally {
  const intent = ending.transcript?.intent?.type;
  const { usage, durationMs } = ending.status === 'done' ? ending.details : {};
  const { promptTokens = 0, completionTokens = 0 } = usage ?? {};
  return {
    messages: 1,
    byIntent: intent ? { [intent]: { messages: 1, promptTokens, completionTokens } } : {},
    latencies: durationMs === undefined ? {} : { [bucketOf(durationMs)]: 1 },
  };
}

/** Counts turns in memory, so that none waits for a write. A crash loses the counts of one interval. */
export class UsageRecorder {
  private readonly counted = new Map<number, Tally>();
  /** Kept as it is until its write has succeeded, since a write that failed may have happened. */
  private unconfirmed: Addition | undefined;
  private readonly flushing: Repeating;

  constructor(
    private readonly usage: Pick<Usage, 'add'>,
    intervalMs: number,
    private readonly logger: Logger,
  ) {
    this.flushing = every(intervalMs, 'storing usage', logger, () => this.flush());
  }

  count(ending: Ending): void {
    const hour = Math.floor(Date.now() / HOUR_MILLISECONDS);
    this.counted.set(hour, addTo(this.counted.get(hour) ?? emptyTally(), tallyOf(ending)));
  }

  /** A store that is away must not keep the process from ending. */
  async stop(): Promise<void> {
    await this.flushing.stop();
    await this.flush().catch((error: unknown) => this.logger.warn({ error }, 'the latest usage was not stored'));
  }

  private async flush(): Promise<void> {
    await this.confirm();
    for (const hour of [...this.counted.keys()]) {
      const tally = this.counted.get(hour) ?? emptyTally();
      this.counted.delete(hour);
      this.unconfirmed = { id: randomBytes(6).toString('base64'), hour, tally };
      await this.confirm();
    }
  }

  private async confirm(): Promise<void> {
    if (this.unconfirmed) await this.usage.add(this.unconfirmed);
    this.unconfirmed = undefined;
  }
}
