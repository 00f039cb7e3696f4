import { ApiError } from './api-error';
import type { Client } from './create-client';
import { readEvents, requireEventStream, type WithoutError } from './read-events';
import type { Schemas } from './schemas';

export type TurnEvent = WithoutError<Schemas['TurnEvent']>;

/** The events of an accepted turn. They can be read once. */
export interface TurnStream extends AsyncIterable<TurnEvent> {
  turnId: string;
  conversationId: string;
}

interface Following {
  /** Stops the reading. The turn goes on until `DELETE /api/edgeai/turns/{id}`. */
  signal?: AbortSignal;
  lastEventId?: string;
}

/** Before each attempt to pick a stream up again. Together they outlast the restart of a server. */
const PAUSES_MILLISECONDS = [0, 250, 1000, 2000, 4000, 8000];

function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, milliseconds);
    signal?.addEventListener('abort', end);
  });
}

function isOutage(error: unknown): boolean {
  if (!(error instanceof ApiError)) return false;
  return error.code === 'unreachable' || (error.code === 'unexpected_response' && error.status >= 502);
}

async function* follow(
  client: Client,
  id: string,
  options: Following,
  first?: Response,
): AsyncGenerator<TurnEvent, void> {
  const { signal } = options;
  let { lastEventId } = options;
  const reopen = async (): Promise<Response> => {
    const params = { path: { id }, header: { 'Last-Event-ID': lastEventId } };
    return (await client.GET('/api/edgeai/turns/{id}/events', { params, signal, parseAs: 'stream' })).response;
  };
  for (let failures = 0, response = first; ; response = undefined) {
    try {
      for await (const event of readEvents<Schemas['TurnEvent']>(response ?? (await reopen()), signal)) {
        [lastEventId, failures] = [event.id ?? lastEventId, 0];
        yield event;
      }
      return;
    } catch (error) {
      const milliseconds = PAUSES_MILLISECONDS[failures++];
      if (!isOutage(error) || milliseconds === undefined) throw error;
      await pause(milliseconds, signal);
    }
  }
}

/**
 * Sends a message, and resolves once it is accepted. The last event is `done`. A turn that fails or is stopped throws
 * an `ApiError` instead. A broken connection is picked up where it broke.
 */
export async function streamTurn(
  client: Client,
  command: Schemas['Command'],
  { signal, idempotencyKey }: Pick<Following, 'signal'> & { idempotencyKey?: string } = {},
): Promise<TurnStream> {
  const params = { header: { 'Idempotency-Key': idempotencyKey } };
  const { response } = await client.POST('/api/edgeai/stream', { body: command, params, signal, parseAs: 'stream' });
  requireEventStream(response);
  const turnId = response.headers.get('x-turn-id') ?? '';
  const events = follow(client, turnId, { signal }, response);
  return {
    turnId,
    conversationId: response.headers.get('x-conversation-id') ?? '',
    [Symbol.asyncIterator]: () => events,
  };
}

/** The events of a turn that runs or has ended, from the first or after `lastEventId`. It ends as `streamTurn` does. */
export function resumeTurn(client: Client, turnId: string, options: Following = {}): AsyncGenerator<TurnEvent, void> {
  return follow(client, turnId, options);
}
