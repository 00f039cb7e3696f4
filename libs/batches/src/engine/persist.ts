import { setTimeout as sleep } from 'node:timers/promises';
import { DomainError, hasCode } from '@edgeai/errors';

const FIRST_DELAY_MILLISECONDS = 200;
const LONGEST_DELAY_MILLISECONDS = 15_000;
/** For a failure that may lie with the line itself, such as a prompt that crashes the model. */
const DOUBTFUL_ATTEMPTS = 3;

export function isPassing(error: unknown): error is DomainError {
  return hasCode(error, 'rate_limited', 'model_unavailable', 'backend_unavailable', 'interrupted');
}

/** With jitter, so that the lines of a window do not all come back at once. */
export function retryDelay({ details }: DomainError, failures: number): number {
  const backoff = Math.min(FIRST_DELAY_MILLISECONDS * 2 ** (failures - 1), LONGEST_DELAY_MILLISECONDS);
  const asked = typeof details?.retryAfter === 'number' ? details.retryAfter * 1000 : 0;
  return asked + backoff * (0.5 + Math.random() / 2);
}

/** Tries until `signal` fires, as long as the failure says nothing about the attempt itself. */
export async function persist<Value>(
  attempt: () => Promise<Value>,
  signal: AbortSignal,
  onHoldUp?: (error: DomainError) => void,
): Promise<Value> {
  for (let failures = 1, doubts = 0; ; failures++) {
    try {
      return await attempt();
    } catch (error) {
      signal.throwIfAborted();
      if (!(error instanceof DomainError && error.retryable)) throw error;
      if (isPassing(error)) onHoldUp?.(error);
      else if (++doubts >= DOUBTFUL_ATTEMPTS) throw error;
      await sleep(retryDelay(error, failures), undefined, { signal });
    }
  }
}
