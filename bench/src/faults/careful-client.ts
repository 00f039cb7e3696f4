import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { withTimeout } from '@edgeai/errors';
import { type Answer, type ApiClient, Refusal, type ServerEvent } from '@edgeai/testing';
import { z } from 'zod';
import type { Exchange } from './history';

const FIRST_PAUSE_MILLISECONDS = 250;
const LONGEST_PAUSE_MILLISECONDS = 2000;

const problemSchema = z
  .object({ status: z.number().optional(), code: z.string().optional(), detail: z.string().optional() })
  .catch({});

type Reply = Pick<Answer, 'status' | 'body'>;

export interface Connection {
  api: ApiClient;
  /** Empty while the gateway is dead, and new after each start. */
  gateway: () => string;
  limitMs: number;
  exchanges: Exchange[];
  /** Ends the retries. */
  signal: AbortSignal;
}

/** A client that does what docs/api.md tells it to, and notes how each attempt ended. */
export class CarefulClient {
  constructor(private readonly connection: Connection) {}

  /** Undefined when the request may or may not have been carried out. */
  once(method: string, path: string, body?: unknown): Promise<Reply | undefined> {
    return this.attempt(`${method} ${path}`, () => this.connection.api.send(method, path, body));
  }

  /** For a request that is safe to repeat. Its answer may be a 4xx. */
  insist(method: string, path: string, body?: unknown, headers?: Record<string, string>): Promise<Reply> {
    return this.repeat(`${method} ${path}`, () => this.connection.api.send(method, path, body, headers));
  }

  withKey(path: string, body: unknown): Promise<Reply> {
    return this.insist('POST', path, body, { 'idempotency-key': randomUUID() });
  }

  /**
   * Gives every event of a turn. After a cut it resumes from the last one, and after an `error` it sends the message
   * again under its key. It hangs up once by itself, after `dropAfter` events.
   */
  async stream(message: string, dropAfter: number): Promise<ServerEvent[]> {
    const { api } = this.connection;
    const headers = { 'idempotency-key': randomUUID() };
    let events: ServerEvent[] = [];
    let turnId: string | null = null;
    const follow = async (): Promise<Reply> => {
      if (!turnId) events = [];
      const stream = await (turnId
        ? api.resume(turnId, events.at(-1)?.id)
        : api.openStream('POST', '/api/edgeai/stream', { message }, headers));
      turnId ??= stream.response.headers.get('x-turn-id');
      for (;;) {
        const [event] = await stream.read(1);
        if (!event) throw new Error('The stream ended with neither done nor error');
        events.push(event);
        if (event.event === 'done') return { status: 200, body: event.data };
        if (event.event === 'error') {
          turnId = null;
          return { status: problemSchema.parse(event.data).status ?? 500, body: event.data };
        }
        if (events.length === dropAfter) {
          stream.drop();
          return follow();
        }
      }
    };
    const { status, body } = await this.repeat('a stream', () =>
      follow().catch((error: unknown) => {
        if (error instanceof Refusal) return { status: error.status, body: JSON.parse(error.text) as unknown };
        throw error;
      }),
    );
    if (status !== 200) throw new Error(`A stream got ${JSON.stringify(body)}`);
    return events;
  }

  private async repeat(request: string, send: () => Promise<Reply>): Promise<Reply> {
    for (let pause = FIRST_PAUSE_MILLISECONDS; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MILLISECONDS)) {
      const reply = await this.attempt(request, send);
      if (reply) return reply;
      await sleep(pause, undefined, { signal: this.connection.signal });
    }
  }

  private async attempt(request: string, send: () => Promise<Reply>): Promise<Reply | undefined> {
    const { gateway, limitMs, exchanges, signal } = this.connection;
    while (gateway() === '') await sleep(FIRST_PAUSE_MILLISECONDS, undefined, { signal });
    const [began, address] = [performance.now(), gateway()];
    const note = (ending: Exchange['ending']): void => {
      exchanges.push({ request, ms: Math.round(performance.now() - began), ending });
    };
    let reply: Reply | undefined;
    try {
      reply = await withTimeout<Reply | undefined>(send(), limitMs, () => undefined);
    } catch {
      note({ kind: 'cut', gatewayDied: gateway() !== address });
      return undefined;
    }
    const { code, detail } = problemSchema.parse(reply?.body);
    if (!reply) note({ kind: 'silence' });
    else if (reply.status >= 500 || code === 'conflict') note({ kind: 'error', status: reply.status, code, detail });
    else {
      note({ kind: 'answer' });
      return reply;
    }
    return undefined;
  }
}
