import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { closeAtOnce, listenOnLoopback, type LoopbackHost } from './loopback';
import { wordVector } from './word-vector';

/** A native tool call. */
export interface FakeCall {
  name: string;
  arguments: Record<string, unknown>;
}

interface Message {
  role: string;
  content: string;
  images?: string[];
  tool_calls?: { id?: string; function: FakeCall }[];
  tool_name?: string;
  tool_call_id?: string;
}

interface Body {
  model: string;
  /** What the client calls the model in a pull. */
  name?: string;
  messages?: Message[];
  tools?: { function: { name: string } }[];
  format?: unknown;
  keep_alive?: number;
  input?: string[];
  options?: { num_predict?: number };
}

/** An answer that the test sends piece by piece. */
export interface HeldAnswer {
  body: Body;
  response: ServerResponse;
  send(...tokens: string[]): void;
  call(...calls: FakeCall[]): void;
  finish(reason?: 'stop' | 'length'): void;
  /** Resolves when the connection has closed, whichever side closed it. */
  closed: Promise<unknown>;
}

const PROMPT_TOKENS = 42;

function json(response: ServerResponse, status: number, value: object): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value));
}

function heldAnswer(body: Body, response: ServerResponse): HeldAnswer {
  let count = 0;
  const line = (content: string, rest: object): string => `${JSON.stringify({ message: { content }, ...rest })}\n`;
  return {
    body,
    response,
    closed: once(response, 'close'),
    send(...tokens) {
      count += tokens.length;
      for (const token of tokens) response.write(line(token, { done: false }));
    },
    call(...calls) {
      count += calls.length;
      const message = { content: '', tool_calls: calls.map((call) => ({ function: call })) };
      response.write(`${JSON.stringify({ message, done: false })}\n`);
    },
    finish(reason = 'stop') {
      response.end(line('', { done: true, done_reason: reason, prompt_eval_count: PROMPT_TOKENS, eval_count: count }));
    },
  };
}

/** Speaks Ollama's protocol on loopback. A chat that no test has scripted is refused, and counted in `unscripted`. */
export class FakeOllama {
  url = '';
  installed = ['llama3.2:3b'];
  loaded: string[] = [];
  /** What each model can do besides `completion`; by default `tools`. Set it before first use: it is cached. */
  capabilities: Record<string, string[]> = {};
  /** The embedding models, each with its dimensions. */
  embedders: Record<string, number> = { 'all-minilm': 768, 'nomic-embed-text': 512 };
  private embeddingGate: { inputs: RegExp; open: Promise<void> } | undefined;
  /** When set, the `Authorization` header that every request needs. */
  authorization: string | undefined;
  readonly requests: { path: string; body: Body }[] = [];
  /** The digests of the files that were uploaded. */
  readonly blobs = new Set<string>();
  connections = 0;
  unscripted = 0;
  /** A download stops halfway until this resolves. */
  pullGate: Promise<unknown> = Promise.resolve();
  private readonly scripts: ((answer: HeldAnswer) => void)[] = [];
  private standingScript: ((answer: HeldAnswer) => void) | undefined;
  private readonly server = createServer((request, response) => {
    this.serve(request, response).catch((error: unknown) => response.destroy(error as Error));
  }).on('connection', () => this.connections++);

  static async start(port = 0, host: LoopbackHost = '127.0.0.1'): Promise<FakeOllama> {
    const fake = new FakeOllama();
    fake.url = `http://${host}:${await listenOnLoopback(fake.server, port, host)}`;
    return fake;
  }

  /** The bodies of the calls that asked for an answer. */
  get chats(): Body[] {
    return this.requests.filter(({ body }) => body.messages?.length).map(({ body }) => body);
  }

  /** From now on, answers every chat that has no script of its own. */
  alwaysAnswer(script: (answer: HeldAnswer) => void): void {
    this.standingScript = script;
  }

  willAnswer(...tokens: string[]): void {
    this.scripts.push((answer) => {
      answer.send(...tokens);
      answer.finish();
    });
  }

  willCall(...calls: FakeCall[]): void {
    this.scripts.push((answer) => {
      answer.call(...calls);
      answer.finish();
    });
  }

  willRefuse(status: number, error: string): void {
    this.scripts.push(({ response }) => json(response, status, { error }));
  }

  /** Resolves when the next chat arrives. */
  hold(): Promise<HeldAnswer> {
    return new Promise((resolve) => this.scripts.push(resolve));
  }

  /** Embeddings of matching inputs wait until the function that this returns is called. */
  holdEmbeddings(inputs: RegExp): () => void {
    let release: (() => void) | undefined;
    this.embeddingGate = { inputs, open: new Promise((resolve) => (release = resolve)) };
    return () => release?.();
  }

  async stop(): Promise<void> {
    if (!this.server.listening) return;
    await closeAtOnce(this.server);
  }

  private async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = request.url ?? '';
    if (path.startsWith('/api/blobs/')) return this.blob(path.slice('/api/blobs/'.length), request, response);
    const body = JSON.parse((await readText(request)) || '{}') as Body;
    this.requests.push({ path, body });
    if (request.headers.authorization !== this.authorization) response.writeHead(401).end('Unauthorized');
    else if (path === '/api/tags') json(response, 200, { models: this.installed.map((name) => ({ name })) });
    else if (path === '/api/ps') json(response, 200, { models: this.loaded.map((name) => ({ name })) });
    else if (path === '/api/show' && this.installed.includes(body.model))
      json(response, 200, { capabilities: this.capabilitiesOf(body.model) });
    else if (path === '/api/pull') await this.pull(body, response);
    else if (path === '/api/create') this.install([...this.installed, body.model], response);
    else if (path === '/api/delete')
      this.install(
        this.installed.filter((name) => name !== (body.name ?? body.model)),
        response,
      );
    else if (path === '/api/embed' && body.model in this.embedders) await this.embed(body, response);
    else if (path === '/api/chat' && this.installed.includes(body.model)) this.chat(body, response);
    else json(response, 404, { error: 'not found' });
  }

  private install(models: string[], response: ServerResponse): void {
    this.installed = models;
    json(response, 200, { status: 'success' });
  }

  private async blob(digest: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const hash = createHash('sha256');
    for await (const chunk of request) hash.update(chunk as Buffer);
    if (request.method === 'HEAD') json(response, this.blobs.has(digest) ? 200 : 404, {});
    else if (digest !== `sha256:${hash.digest('hex')}`) json(response, 400, { error: 'digest mismatch' });
    else {
      this.blobs.add(digest);
      response.writeHead(201).end();
    }
  }

  private capabilitiesOf(model: string): string[] {
    if (model.replace(/:latest$/, '') in this.embedders) return ['embedding'];
    return ['completion', ...(this.capabilities[model] ?? ['tools'])];
  }

  private chat(body: Body, response: ServerResponse): void {
    if (body.tools?.length && !this.capabilitiesOf(body.model).includes('tools')) {
      json(response, 400, { error: `${body.model} does not support tools` });
      return;
    }
    this.loaded = body.keep_alive === 0 ? [] : [body.model];
    const script = body.messages?.length
      ? (this.scripts.shift() ?? this.standingScript)
      : () => json(response, 200, { done: true });
    if (script) {
      script(heldAnswer(body, response));
      return;
    }
    this.unscripted++;
    json(response, 500, { error: 'unscripted call' });
  }

  private async embed({ model, input = [] }: Body, response: ServerResponse): Promise<void> {
    const gate = this.embeddingGate;
    if (input.some((text) => gate?.inputs.test(text))) await gate?.open;
    json(response, 200, { embeddings: input.map((text) => wordVector(text, this.embedders[model] ?? 0)) });
  }

  private async pull({ model, name = model }: Body, response: ServerResponse): Promise<void> {
    const layer = (completed: number): string => `${JSON.stringify({ digest: 'sha256:1', total: 1000, completed })}\n`;
    response.write(`{"status":"pulling manifest"}\n${layer(500)}`);
    await this.pullGate;
    if (response.destroyed) return;
    this.installed.push(name);
    response.end(`${layer(1000)}{"status":"success"}\n`);
  }
}
