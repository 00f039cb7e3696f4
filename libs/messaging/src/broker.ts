import type { SlotBoard } from './slot-board';

export interface QueuedJob {
  /** While a job with this id is waiting, running or dead-lettered, adding it again does nothing. No colons. */
  id: string;
  name: string;
  body: string;
  /** From 1. Lower runs first; equal priorities run in order of arrival. */
  priority: number;
  attempts: number;
}

export interface Delivery extends Pick<QueuedJob, 'id' | 'name' | 'body'> {
  /** From 1. */
  attempt: number;
  /** When the job was first queued, in milliseconds since the epoch. */
  queuedAt: number;
  /** A worker began this attempt before, and died. */
  abandoned: boolean;
  /** Fires when the job may have been handed to another worker. */
  signal: AbortSignal;
}

/** A `retry` with no attempt left becomes a dead letter. The reason is stored unsealed, so it is a code. */
export type Outcome = { status: 'done' } | { status: 'retry' | 'dead'; reason: string };

export interface DeadLetter {
  id: string;
  name: string;
  reason: string;
}

export interface QueueCounts {
  /** Ready to run. This includes retries that are due, which stay delayed for as long as there is no worker. */
  waiting: number;
  active: number;
  delayed: number;
  dead: number;
}

export interface Consumer {
  /** Takes no more jobs, and resolves when those in hand have ended. */
  stop(): Promise<void>;
}

export type Unsubscribe = () => void;

export const MAX_DEAD_LETTERS = 1000;

export function retryDelay(attemptsMade: number): number {
  return Math.min(250 * 2 ** (attemptsMade - 1), 10_000);
}

/**
 * The port for what processes share but can afford to lose. It carries opaque strings and knows nothing of users.
 * A backend that cannot be reached in time throws `backend_unavailable`.
 */
export abstract class Broker {
  abstract readonly slots: SlotBoard;

  abstract enqueue(queue: string, job: QueuedJob): Promise<void>;
  /** Delivery is at least once. */
  abstract consume(queue: string, concurrency: number, process: (job: Delivery) => Promise<Outcome>): Promise<Consumer>;
  /** Removes a job that is not running. */
  abstract withdraw(queue: string, id: string): Promise<void>;
  /** Removes the jobs that are not running and whose body begins so, dead letters too. */
  abstract withdrawAll(queue: string, opening: string): Promise<void>;
  /** Whether the job is still waiting or running, which lets a caller notice one that was lost. */
  abstract holds(queue: string, id: string): Promise<boolean>;
  /** Newest first. */
  abstract deadLetters(queue: string): Promise<DeadLetter[]>;
  /** Queues a dead letter again, with all of its attempts. False when there is none with this id. */
  abstract retry(queue: string, id: string): Promise<boolean>;
  abstract counts(queue: string): Promise<QueueCounts>;
  /** The earliest `queuedAt` of the jobs that are next in line at each priority. Undefined when none waits. */
  abstract waitingSince(queue: string): Promise<number | undefined>;

  /** At most once, in the order of the calls. False when nobody is listening. */
  abstract publish(channel: string, message: string): Promise<boolean>;
  abstract subscribe(channel: string, listener: (message: string) => void): Promise<Unsubscribe>;
  /** Publishes, and also keeps the message for late readers until `keepMs` after the channel's last append. */
  abstract append(channel: string, message: string, keepMs: number): Promise<void>;
  abstract replay(channel: string): Promise<string[]>;
  /** Drops what is kept of the channels whose names begin so. */
  abstract dropChannels(opening: string): Promise<void>;

  /** Adds one to a counter that starts again `windowMs` after its first hit. */
  abstract hit(counter: string, windowMs: number): Promise<{ hits: number; resetsInMs: number }>;
  abstract dropCounter(counter: string): Promise<void>;

  /** For the readiness probe. */
  abstract ping(): Promise<void>;
  abstract close(): Promise<void>;
}
