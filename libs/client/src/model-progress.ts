import type { Client } from './create-client';
import { readEvents, type WithoutError } from './read-events';
import type { paths } from './schema';
import type { Schemas } from './schemas';

type Registration = paths['/api/admin/models/register']['post']['requestBody']['content']['application/json'];

export type ModelChange =
  { action: 'pull' | 'warm' | 'unload' | 'remove'; model: string } | ({ action: 'register' } & Registration);

const STREAMED = { headers: { accept: 'text/event-stream' }, parseAs: 'stream' } as const;

/** Admin: downloads the chat model if it is missing, and loads it. Gives `progress` events and then `done`. */
export async function* startModel(
  client: Client,
  { signal }: { signal?: AbortSignal } = {},
): AsyncGenerator<WithoutError<Schemas['StartEvent']>, void> {
  const { response } = await client.POST('/api/edgeai/start', { ...STREAMED, signal });
  yield* readEvents<Schemas['StartEvent']>(response, signal);
}

/** Admin: acts on a model on every node. Gives `progress` events and then `done`. */
export async function* changeModel(
  client: Client,
  { action, ...body }: ModelChange,
  { signal }: { signal?: AbortSignal } = {},
): AsyncGenerator<WithoutError<Schemas['NodeEvent']>, void> {
  const { response } = await client.POST(`/api/admin/models/${action}`, { ...STREAMED, body, signal });
  yield* readEvents<Schemas['NodeEvent']>(response, signal);
}
