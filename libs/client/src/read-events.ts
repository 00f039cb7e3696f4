import { createParser, type EventSourceMessage } from 'eventsource-parser';
import { ApiError } from './api-error';
import type { Schemas } from './schemas';

interface AnyEvent {
  event: string;
  data: unknown;
}

/** An `error` event is thrown, so it is never seen. */
export type WithoutError<Event> = Exclude<Event, { event: 'error' }>;

function broken(cause?: unknown): ApiError {
  const detail = 'The connection to the server broke before the work was finished.';
  return new ApiError({ status: 0, code: 'unreachable', detail }, { cause });
}

export function requireEventStream({ status, headers }: Response): void {
  if (headers.get('content-type')?.startsWith('text/event-stream')) return;
  throw new ApiError({ status, code: 'unexpected_response', detail: 'The server is not an EdgeAI gateway.' });
}

/** Server-sent events, up to `done`. It reads by hand, as Safari cannot iterate over a stream. */
export async function* readEvents<Event extends AnyEvent>(
  response: Response,
  signal?: AbortSignal,
): AsyncGenerator<WithoutError<Event>, void> {
  requireEventStream(response);
  const reader = (response.body as ReadableStream<Uint8Array> | null)?.getReader();
  const decoder = new TextDecoder();
  const arrived: EventSourceMessage[] = [];
  const parser = createParser({ onEvent: (message) => arrived.push(message) });
  try {
    for (;;) {
      const chunk = await reader?.read().catch((cause: unknown) => {
        signal?.throwIfAborted();
        throw broken(cause);
      });
      if (!chunk || chunk.done) throw broken();
      parser.feed(decoder.decode(chunk.value, { stream: true }));
      for (const { event, id, data: json } of arrived.splice(0)) {
        const data: unknown = JSON.parse(json);
        if (event === 'error') throw new ApiError(data as Schemas['Problem']);
        yield { event, id, data } as AnyEvent as WithoutError<Event>;
        if (event === 'done') return;
      }
    }
  } finally {
    // A stream that has failed repeats its error here, and that has been thrown above.
    await Promise.allSettled([reader?.cancel()]);
  }
}
