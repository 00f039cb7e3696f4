import { rounded } from './rounded';
import type { RowResult } from './row-result';
import type { ModelReport } from './run-schemas';

class Mean {
  count = 0;
  private sum = 0;

  add(value: number | undefined): void {
    if (value === undefined) return;
    this.count++;
    this.sum += value;
  }

  get value(): number | null {
    return this.count === 0 ? null : rounded(this.sum / this.count, 4);
  }
}

/** Sums up the results of one model. */
export class ModelTally {
  private readonly counts = { completed: 0, failed: 0 };
  private readonly exactMatch = new Mean();
  private readonly tokenF1 = new Mean();
  private readonly similarity = new Mean();
  private readonly latencies: number[] = [];
  private timedTokens = 0;
  private firstError: string | undefined;

  constructor(private readonly model: string) {}

  add(result: RowResult): void {
    this.counts[result.output === undefined ? 'failed' : 'completed']++;
    this.firstError ??= result.error;
    for (const score of ['exactMatch', 'tokenF1', 'similarity'] as const) this[score].add(result[score]);
    if (result.latencyMs === undefined) return;
    this.latencies.push(result.latencyMs);
    this.timedTokens += result.completionTokens ?? 0;
  }

  report(): ModelReport {
    const sorted = this.latencies.toSorted((one, other) => one - other);
    const percentile = (share: number): number | null => sorted[Math.ceil(sorted.length * share) - 1] ?? null;
    const seconds = sorted.reduce((sum, each) => sum + each, 0) / 1000;
    return {
      model: this.model,
      ...this.counts,
      scored: this.exactMatch.count,
      exactMatch: this.exactMatch.value,
      tokenF1: this.tokenF1.value,
      similarity: this.similarity.value,
      timed: sorted.length,
      medianLatencyMs: percentile(0.5),
      p95LatencyMs: percentile(0.95),
      tokensPerSecond: seconds > 0 ? rounded(this.timedTokens / seconds, 1) : null,
      firstError: this.firstError ?? null,
    };
  }
}
