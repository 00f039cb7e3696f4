import { DomainError } from '@edgeai/errors';

/** A stream can hold more than its answer: thinking that only a later, lone `</think>` revealed as such. */
export function wasDelivered(answer: string, streamed: string): boolean {
  return streamed.trimEnd().endsWith(answer.trim());
}

export function answerBrokeOff(): DomainError {
  return new DomainError(
    'model_failed',
    'The answer broke off, and a stream cannot start over. Send the request again.',
  );
}
