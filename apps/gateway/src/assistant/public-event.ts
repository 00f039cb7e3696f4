import type { NumberedEvent } from '@edgeai/conversations';
import { errorOf } from '@edgeai/errors';
import type { StreamEvent } from '../http/event-stream';
import { problemOf } from '../http/problem';

/** A turn's event as clients see it: a failure becomes the problem document that the plain route would answer. */
export function publicEvent(event: NumberedEvent, requestId: string): StreamEvent {
  if (event.event !== 'error') return event;
  return { ...event, data: problemOf(errorOf(event.data), requestId) };
}
