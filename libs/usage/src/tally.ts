import type { IntentType } from '@edgeai/schemas';

export const HOUR_MILLISECONDS = 3_600_000;

/** Each latency bucket is this much wider than the last. An hour-long turn falls in the 160th. */
const GROWTH = 1.1;

export interface Spent {
  messages: number;
  promptTokens: number;
  completionTokens: number;
}

export const NOTHING_SPENT: Spent = { messages: 0, promptTokens: 0, completionTokens: 0 };

/** One hour's turns. Percentiles cannot be added up across processes, but histograms can. */
export interface Tally {
  /** Those that failed before they had an intent too. */
  messages: number;
  byIntent: Partial<Record<IntentType, Spent>>;
  /** The number of answers in each bucket that has any. */
  latencies: Record<number, number>;
}

export function emptyTally(): Tally {
  return { messages: 0, byIntent: {}, latencies: {} };
}

export function bucketOf(milliseconds: number): number {
  return Math.round(Math.log1p(milliseconds) / Math.log(GROWTH));
}

/** Changes `sum`. */
export function addTo(sum: Tally, more: Tally): Tally {
  sum.messages += more.messages;
  for (const [intent, spent] of Object.entries(more.byIntent) as [IntentType, Spent][]) {
    const total = (sum.byIntent[intent] ??= { ...NOTHING_SPENT });
    total.messages += spent.messages;
    total.promptTokens += spent.promptTokens;
    total.completionTokens += spent.completionTokens;
  }
  for (const [bucket, count] of Object.entries(more.latencies)) {
    sum.latencies[Number(bucket)] = (sum.latencies[Number(bucket)] ?? 0) + count;
  }
  return sum;
}

export function percentile({ latencies }: Tally, share: number): number | null {
  let rank = Math.ceil(share * Object.values(latencies).reduce((sum, count) => sum + count, 0));
  // Whole numbers as keys come in ascending order.
  for (const [bucket, count] of Object.entries(latencies)) {
    if ((rank -= count) <= 0) return Math.round(GROWTH ** Number(bucket) - 1);
  }
  return null;
}
