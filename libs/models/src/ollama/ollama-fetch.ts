import { type Dispatcher, fetch, type RequestInit as UndiciInit } from 'undici';
import { z } from 'zod';

export class OllamaRefusal extends Error {
  override readonly name = 'OllamaRefusal';

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

const errorBodySchema = z.object({ error: z.string() });

/**
 * Lets only whole JSON lines through. The client prints a line it cannot parse, and a line cut off by a dying proxy
 * holds the model's words. Failing here keeps them out of the log.
 */
function wholeLines(): TransformStream<Uint8Array, Uint8Array> {
  let rest = Buffer.alloc(0);
  const pass = (bytes: Buffer, controller: TransformStreamDefaultController<Uint8Array>): void => {
    for (const line of bytes.toString().split('\n')) {
      if (line.trim() === '') continue;
      JSON.parse(line);
      controller.enqueue(Buffer.from(`${line}\n`));
    }
  };
  return new TransformStream({
    transform(chunk, controller) {
      const bytes = Buffer.concat([rest, chunk]);
      const end = bytes.lastIndexOf('\n') + 1;
      rest = bytes.subarray(end);
      pass(bytes.subarray(0, end), controller);
    },
    flush: (controller) => pass(rest, controller),
  });
}

/** The `fetch` for one call: the client has no other way to take a signal, or a pool of connections. */
export function ollamaFetch(dispatcher: Dispatcher, signal: AbortSignal): typeof globalThis.fetch {
  return async (url, init) => {
    // A redirect could carry a prompt to a host that the operator never named.
    const response = await fetch(url, { ...(init as UndiciInit), dispatcher, signal, redirect: 'manual' });
    if (response.ok) return new Response(response.body?.pipeThrough(wholeLines()));

    const isJson = init?.method !== 'HEAD' && response.headers.get('content-type')?.includes('json');
    const body = errorBodySchema.safeParse(await (isJson ? response.json() : response.text()));
    throw new OllamaRefusal(response.status, body.data?.error ?? `HTTP ${response.status}`);
  };
}
