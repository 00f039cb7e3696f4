import { EventSourceParserStream } from 'eventsource-parser/stream';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Answer {
  status: number;
  headers: Headers;
  body: unknown;
}

export interface ServerEvent {
  event: string | undefined;
  id: string | undefined;
  data: { text?: string };
}

interface OpenStream {
  response: Response;
  /** Reads this many events, or with no number all the rest. */
  read: (count?: number) => Promise<ServerEvent[]>;
  drop: () => void;
}

/** A stream was asked for, and this came instead. */
export class Refusal extends Error {
  constructor(
    path: string,
    readonly status: number,
    readonly text: string,
  ) {
    super(`${path} answered ${status}: ${text}`);
  }
}

/** What a client shows after these events: a `reset` takes back the tokens before it. */
export function textOf(events: readonly ServerEvent[]): string {
  return events.reduce((text, { event, data }) => (event === 'reset' ? '' : text + (data.text ?? '')), '');
}

function fileForm(content: string | Buffer, fileName: string, fields: Record<string, string>): FormData {
  const form = new FormData();
  form.set('file', new Blob([content]), fileName);
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  return form;
}

/** One user's HTTP client. It asks for the address on each call, as a restart changes it. */
export class ApiClient {
  constructor(
    private readonly url: () => string,
    readonly token: string | undefined,
  ) {}

  /** A string, a buffer or a form is sent as it is, and anything else as JSON. */
  async send(method: string, path: string, body?: unknown, headers?: Record<string, string>): Promise<Answer> {
    const response = await this.fetch(method, path, body, headers);
    const text = await response.text();
    const isJson = response.headers.get('content-type')?.includes('json');
    return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
  }

  get(path: string): Promise<unknown> {
    return this.succeed('GET', path);
  }

  post(path: string, body?: unknown): Promise<unknown> {
    return this.succeed('POST', path, body);
  }

  patch(path: string, body: unknown): Promise<unknown> {
    return this.succeed('PATCH', path, body);
  }

  /** Posts a file to the import route, with other fields of the form after it. */
  import(content: string | Buffer, fields: Record<string, string> = {}): Promise<Answer> {
    return this.upload('/api/import', content, 'upload', fields);
  }

  upload(
    path: string,
    content: string | Buffer,
    fileName: string,
    fields: Record<string, string> = {},
  ): Promise<Answer> {
    return this.send('POST', path, fileForm(content, fileName, fields));
  }

  /** Gives the status once none of this user's work is pending. The limit only ends a hopeless wait. */
  async settled(limitMs = 60_000): Promise<unknown> {
    for (const began = Date.now(); ;) {
      const status = (await this.get('/api/edgeai/status')) as { pending: number };
      if (status.pending === 0) return status;
      if (Date.now() > began + limitMs) throw new Error(`Work is still pending: ${JSON.stringify(status)}`);
      await sleep(Math.min(20 + (Date.now() - began) / 50, 250));
    }
  }

  say(message: string, rest?: object): Promise<unknown> {
    return this.post('/api/edgeai/command', { message, ...rest });
  }

  stream(message: string, rest?: object): Promise<OpenStream> {
    return this.openStream('POST', '/api/edgeai/stream', { message, ...rest });
  }

  resume(turnId: string, lastEventId?: string): Promise<OpenStream> {
    const headers = lastEventId === undefined ? undefined : { 'last-event-id': lastEventId };
    return this.openStream('GET', `/api/edgeai/turns/${turnId}/events`, undefined, headers);
  }

  async openStream(
    method: string,
    path: string,
    body?: unknown,
    headers?: Record<string, string>,
  ): Promise<OpenStream> {
    const controller = new AbortController();
    const response = await this.fetch(method, path, body, headers, controller.signal);
    if (!response.ok || !response.body) throw new Refusal(path, response.status, await response.text());
    const reader = response.body
      .pipeThrough(new TextDecoderStream())
      .pipeThrough(new EventSourceParserStream())
      .getReader();
    const read = async (count = Infinity): Promise<ServerEvent[]> => {
      const events: ServerEvent[] = [];
      while (events.length < count) {
        const { value } = await reader.read();
        if (!value) break;
        events.push({ event: value.event, id: value.id, data: JSON.parse(value.data) as ServerEvent['data'] });
      }
      return events;
    };
    return { response, read, drop: () => controller.abort() };
  }

  private async succeed(method: string, path: string, body?: unknown): Promise<unknown> {
    const answer = await this.send(method, path, body);
    if (answer.status >= 300) throw new Error(`${method} ${path} answered ${JSON.stringify(answer.body)}`);
    return answer.body;
  }

  private fetch(
    method: string,
    path: string,
    body: unknown,
    headers?: object,
    signal?: AbortSignal,
  ): Promise<Response> {
    const isForm = body instanceof FormData;
    return fetch(this.url() + path, {
      method,
      signal,
      body: isForm || typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body),
      headers: {
        ...(this.token === undefined ? {} : { authorization: `Bearer ${this.token}` }),
        ...(body === undefined || isForm ? {} : { 'content-type': 'application/json' }),
        ...headers,
      },
    });
  }
}
