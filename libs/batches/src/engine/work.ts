import type { Call } from '@edgeai/openai';
import type { Fault, Outcome } from './batch';
import type { Result } from './results';

/** Makes a call at batch priority, again and again while its failure is a passing one. */
export type Persist = <Value>(attempt: (call: Call) => Promise<Value>) => Promise<Value>;

export const EXPIRED = {
  code: 'batch_expired',
  message: 'This request could not be executed before the completion window expired.',
};

export interface Line {
  /** Roughly what it holds in memory. */
  bytes: number;
  /** No other line of the batch runs beside it. */
  alone?: boolean;
  answer(persist: Persist): Promise<Result>;
  failure(error: unknown): Result;
  expiry(): Result;
}

export type Checked = { total: number } | { faults: Fault[] };

/** What one kind of batch does at each step. Each may be repeated, or run in two workers at once. */
export interface Work {
  check(signal: AbortSignal): Promise<Checked>;
  /** The same lines in the same order every time, as a line is known by its place. */
  lines(signal: AbortSignal): AsyncIterable<Line>;
  /** Sums the results up. Its owner sees nothing of that yet, as another worker's outcome may be the one that stands. */
  conclude(signal: AbortSignal): Promise<Outcome>;
  /** Shows the outcome that stands, and clears away what is no longer needed. */
  deliver(outcome: Outcome): Promise<void>;
}
