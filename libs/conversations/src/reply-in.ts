import { DomainError, errorOf } from '@edgeai/errors';
import type { Reply } from './command';
import type { NumberedEvent } from './stream-position';

/** Waits for the reply, and throws the error that a failed turn ended with. */
export async function replyIn(events: AsyncIterable<NumberedEvent>): Promise<Reply> {
  for await (const { event, data } of events) {
    if (event === 'done') return data;
    if (event === 'error') throw errorOf(data);
  }
  throw new DomainError('cancelled', 'The client stopped waiting.');
}
