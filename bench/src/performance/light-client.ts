import type { Readable } from 'node:stream';
import { type Dispatcher, Pool } from 'undici';

/** Posts JSON with a fraction of the CPU time of `fetch`, since the load comes from the cores that it measures. */
export class LightClient {
  private readonly pool: Pool;

  constructor(url: string) {
    this.pool = new Pool(url, { headersTimeout: 0, bodyTimeout: 0 });
  }

  async open(path: string, token: string | undefined, body: object): Promise<Dispatcher.ResponseData['body']> {
    const headers = { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) };
    const response = await this.pool.request({ method: 'POST', path, headers, body: JSON.stringify(body) });
    if (response.statusCode !== 200) {
      throw new Error(`${path} answered ${response.statusCode}: ${await response.body.text()}`);
    }
    return response.body;
  }

  async post(path: string, token: string | undefined, body: object): Promise<unknown> {
    return (await this.open(path, token, body)).json();
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}

/** Reads a stream to its end, and tells when the pattern first appeared in it. */
export async function timeOf(pattern: RegExp, stream: Readable): Promise<number> {
  let [text, seenAt]: [string, number | undefined] = ['', undefined];
  for await (const chunk of stream) {
    text += String(chunk);
    if (seenAt === undefined && pattern.test(text)) seenAt = performance.now();
  }
  if (seenAt === undefined) throw new Error(`${String(pattern)} is not in the stream: ${text}`);
  return seenAt;
}

export interface Load {
  perSecond: number;
  milliseconds: number[];
}

/** Each caller sends its next request when its last is answered. */
export async function underLoad(callers: readonly (() => Promise<unknown>)[], seconds: number): Promise<Load> {
  const milliseconds: number[] = [];
  const began = performance.now();
  await Promise.all(
    callers.map(async (call) => {
      for (let sent = performance.now(); sent < began + seconds * 1000; sent = performance.now()) {
        await call();
        milliseconds.push(performance.now() - sent);
      }
    }),
  );
  return { perSecond: (1000 * milliseconds.length) / (performance.now() - began), milliseconds };
}
