import type { Failure } from '@edgeai/errors';
import type { Intent } from '@edgeai/schemas';
import type { Reply } from './command';
import type { TurnOptions } from './turn-options';

/** What one run of a turn streamed. */
export interface Transcript {
  /** When the run began. A later run of the same turn supersedes it. */
  run: number;
  /** How many events it put in the feed. */
  events: number;
  intent?: Intent;
  text: string;
}

export type Ending =
  | {
      status: 'done';
      transcript: Transcript & { intent: Intent };
      details: Omit<Reply, 'turnId' | 'conversationId' | 'reply' | 'intent'>;
      /** What the assistant wants to know when it answers a later message. */
      memo?: unknown;
    }
  | { status: 'failed' | 'cancelled'; transcript?: Transcript; failure: Failure };

/** Why a message may no longer ground an answer. A forgotten one is also left out of search and of the history. */
export type Withheld = 'outdated' | 'forgotten';

/** One message and what became of it. */
export interface Turn {
  id: string;
  conversationId: string;
  message: string;
  timeZone: string | undefined;
  sentAt: string;
  options?: TurnOptions;
  createdAt: number;
  requestId: string;
  /** Counts the times the turn was accepted. Each round is a new job with a new deadline. */
  round: number;
  queuedAt: number;
  deadline: number;
  /** The change the assistant has committed to. From then on the turn can only be finished, never abandoned. */
  plan?: unknown;
  ending?: Ending;
  /** Set while facts may be learned from it: by the rules, or, once those are done, by the model. */
  lesson?: 'due' | 'unsure';
  withheld?: Withheld;
}

export function jobIdOf({ id, createdAt, round }: Turn): string {
  return `turn-${id}-${createdAt}-${round}`;
}
