import type { Priority } from '@edgeai/messaging';
import type { Caller } from '@edgeai/schemas';

/** Who asks, and how urgently. */
export interface Call {
  caller: Caller;
  /** Aborting stops the work, wherever it is. */
  signal: AbortSignal;
  /** `interactive` by default. */
  priority?: Priority;
  /** Milliseconds since the epoch. By default as far off as a message's. */
  deadline?: number;
}
