import { setTimeout as sleep } from 'node:timers/promises';
import { DomainError, hasCode, messageOf } from '@edgeai/errors';
import {
  type ChatRequest,
  type ChatResult,
  type DownloadProgress,
  type Embedded,
  packVector,
  type Registration,
  type ToolCall,
} from '@edgeai/schemas';
import { newCallId } from '@edgeai/tool-calls';
import { Ollama } from 'ollama';
import { z } from 'zod';
import { type Generation, HOW_TO_DOWNLOAD, type Inventory, type LoadOptions, promptTooLong } from '../model-backend';
import type { ModelBackend, ModelKeeper } from '../model-backend';
import { canonicalModelName, isSameModel } from '../model-names';
import { patientAgent } from '../patient-agent';
import { wasDropped } from '../was-dropped';
import { chatBody } from './chat-body';
import { ollamaFetch, OllamaRefusal } from './ollama-fetch';

const UNLOAD_CHECKS = 50;
const UNLOAD_CHECK_MILLISECONDS = 100;

const listedModelSchema = z.object({
  name: z.string(),
  digest: z.string().default(''),
  // Set on a cloud model, also one that was copied to a name without the tag.
  remote_host: z.string().optional(),
});
const modelListSchema = z.object({ models: z.array(listedModelSchema).nullable() });
const shownModelSchema = z.object({ capabilities: z.array(z.string()).default(['completion']) });
const toolCallSchema = z.object({
  function: z.object({ name: z.string(), arguments: z.record(z.string(), z.unknown()).nullish() }),
});
const embeddingsSchema = z.object({
  embeddings: z.array(z.array(z.number()).min(1)),
  prompt_eval_count: z.int().default(0),
});
const pullLineSchema = z.object({
  digest: z.string().optional(),
  total: z.number().optional(),
  completed: z.number().default(0),
});
const createdSchema = z.object({ status: z.string().optional(), error: z.string().optional() });
const chatLineSchema = z.object({
  message: z.object({ content: z.string().default(''), tool_calls: z.array(toolCallSchema).nullish() }).optional(),
  done: z.boolean().default(false),
  done_reason: z.string().optional(),
  // Ollama leaves out a count of zero.
  prompt_eval_count: z.int().default(0),
  eval_count: z.int().default(0),
});

type ListedModel = z.infer<typeof listedModelSchema>;

async function loadedModels(client: Ollama): Promise<string[]> {
  return (modelListSchema.parse(await client.ps()).models ?? []).map(({ name }) => name);
}

/** One Ollama server. */
export class OllamaBackend implements ModelBackend, ModelKeeper {
  readonly mode = 'ollama';
  readonly keeper: ModelKeeper = this;
  private readonly agent = patientAgent();
  private readonly headers: Record<string, string> = {};
  private known: ListedModel[] = [];
  private readonly shown = new Map<string, { digest: string | undefined; capabilities: string[] }>();

  constructor(
    private readonly url: string,
    basicAuth: string | undefined,
    readonly name: string,
    private readonly options: LoadOptions,
  ) {
    if (basicAuth !== undefined) this.headers.Authorization = `Basic ${Buffer.from(basicAuth).toString('base64')}`;
  }

  async inventory(signal: AbortSignal): Promise<Inventory> {
    try {
      const client = this.client(signal);
      const { models } = modelListSchema.parse(await client.list());
      this.known = (models ?? []).filter((model) => !model.remote_host);
      const installed = this.known.map(({ name }) => name);
      return { installed, loaded: installed.length > 0 ? await loadedModels(client) : [] };
    } catch (error) {
      return { installed: [], loaded: [], fault: this.unreachable(error) };
    }
  }

  lacks(model: string): string {
    const advice = isSameModel(model, this.name) ? HOW_TO_DOWNLOAD : 'Install it with edgeai model pull.';
    return `Ollama does not have ${model}. ${advice}`;
  }

  /** Asked once for each version of a model. */
  async capabilities(model: string, signal: AbortSignal): Promise<string[]> {
    const digest = this.known.find(({ name }) => isSameModel(name, model))?.digest;
    const cached = this.shown.get(canonicalModelName(model));
    if (cached && cached.digest === digest) return cached.capabilities;
    const show = async (client: Ollama): Promise<z.infer<typeof shownModelSchema>> =>
      shownModelSchema.parse(await client.show({ model }));
    const { capabilities } = await this.call(signal, show, model);
    this.shown.set(canonicalModelName(model), { digest, capabilities });
    return capabilities;
  }

  pull(model: string, onProgress: (progress: DownloadProgress) => void, signal: AbortSignal): Promise<void> {
    return this.call(
      signal,
      async (client) => {
        const layers = new Map<string, DownloadProgress>();
        const sum = (member: keyof DownloadProgress): number =>
          [...layers.values()].reduce((total, layer) => total + layer[member], 0);
        for await (const line of await client.pull({ model, stream: true })) {
          const { digest, total, completed } = pullLineSchema.parse(line);
          if (total === undefined) continue;
          layers.set(digest ?? '', { completedBytes: completed, totalBytes: total });
          onProgress({ completedBytes: sum('completedBytes'), totalBytes: sum('totalBytes') });
        }
      },
      model,
    );
  }

  async load(model: string, signal: AbortSignal): Promise<void> {
    await this.keepAlive(model, this.options.idleSeconds, signal);
  }

  async unload(model: string, signal: AbortSignal): Promise<void> {
    await this.keepAlive(model, 0, signal);
    // Ollama only schedules the unloading. An answer in progress delays it, and then the model is still listed.
    for (let check = 0; check < UNLOAD_CHECKS; check++) {
      if (!(await this.call(signal, loadedModels)).some((name) => isSameModel(name, model))) return;
      await sleep(UNLOAD_CHECK_MILLISECONDS, undefined, { signal });
    }
  }

  async remove(model: string, signal: AbortSignal): Promise<void> {
    await this.call(signal, (client) => client.delete({ model }), model);
  }

  hasBlob(digest: string, signal: AbortSignal): Promise<boolean> {
    return this.call(signal, async () => {
      try {
        return (await this.send(`blobs/${digest}`, { method: 'HEAD' }, signal)).ok;
      } catch (error) {
        if (error instanceof OllamaRefusal && error.status === 404) return false;
        throw error;
      }
    });
  }

  async putBlob(digest: string, body: AsyncIterable<Buffer>, signal: AbortSignal): Promise<void> {
    await this.call(signal, () => this.send(`blobs/${digest}`, { method: 'POST', body, duplex: 'half' }, signal));
  }

  /** Not through the client, which would look for `from` among this machine's files. */
  register({ file, adapter, ...rest }: Registration, signal: AbortSignal): Promise<void> {
    const blobs = { files: file && { 'model.gguf': file }, adapters: adapter && { 'adapter.gguf': adapter } };
    const body = JSON.stringify({ ...rest, ...blobs, stream: false });
    return this.call(signal, async () => {
      const { status, error } = createdSchema.parse(
        await (await this.send('create', { method: 'POST', body }, signal)).json(),
      );
      if (status !== 'success') throw new Error(error ?? 'the model was not created');
    });
  }

  chat(request: ChatRequest, { signal, onText }: Generation): Promise<ChatResult> {
    const { model = this.name } = request;
    const pinned = this.pinned(model);
    const own = chatBody(request, this.options.contextTokens);
    const body = { ...pinned, ...own, options: { ...pinned.options, ...own.options } };
    const read = async (client: Ollama): Promise<ChatResult> => {
      let text = '';
      const toolCalls: ToolCall[] = [];
      for await (const raw of await client.chat({ ...body, stream: true })) {
        const line = chatLineSchema.parse(raw);
        if (line.message?.content) {
          text += line.message.content;
          onText(line.message.content);
        }
        for (const { function: call } of line.message?.tool_calls ?? []) {
          toolCalls.push({ id: newCallId(), name: call.name, arguments: call.arguments ?? {} });
        }
        if (!line.done) continue;
        const finishReason = line.done_reason === 'length' ? 'length' : 'stop';
        const counts = { promptTokens: line.prompt_eval_count, completionTokens: line.eval_count };
        return { text, ...(toolCalls.length > 0 && { toolCalls }), finishReason, ...counts };
      }
      throw new Error('the answer ended early');
    };
    return this.call(signal, read, model);
  }

  /** Without load options, like the rag worker's calls, so that a model which both use is not reloaded. */
  async embed(model: string, input: string[], signal: AbortSignal): Promise<Embedded> {
    const request = { model, input, truncate: false, keep_alive: this.options.idleSeconds };
    const read = async (client: Ollama): Promise<Embedded> => {
      const { embeddings, prompt_eval_count: tokens } = embeddingsSchema.parse(await client.embed(request));
      if (embeddings.length !== input.length) throw new Error('some embeddings are missing');
      return { vectors: embeddings.map(packVector), tokens };
    };
    try {
      return await this.call(signal, read, model);
    } catch (cause) {
      if (!hasCode(cause, 'context_length_exceeded')) throw cause;
      throw new DomainError(cause.code, 'An input is longer than this model reads. Split it.', { cause });
    }
  }

  close(): Promise<void> {
    return this.agent.destroy();
  }

  /** A call with nothing to read loads the model, or with 0 seconds schedules its unloading. */
  private async keepAlive(model: string, seconds: number, signal: AbortSignal): Promise<void> {
    const chats = (await this.capabilities(model, signal)).includes('completion');
    const request = (client: Ollama): Promise<unknown> =>
      chats
        ? client.chat({ ...this.pinned(model), messages: [], keep_alive: seconds })
        : client.embed({ model, input: [], keep_alive: seconds });
    await this.call(signal, request, model);
  }

  private send(path: string, init: RequestInit, signal: AbortSignal): Promise<Response> {
    return ollamaFetch(this.agent, signal)(`${this.url}/api/${path}`, { ...init, headers: this.headers });
  }

  /** Sent with every call. Without `truncate` and `shift` off, Ollama cuts a long prompt and does not say so. */
  private pinned(model: string): { model: string; keep_alive: number; truncate: false; shift: false; options: object } {
    const { contextTokens, threads, idleSeconds } = this.options;
    const options = { num_ctx: contextTokens, num_thread: threads };
    return { model, keep_alive: idleSeconds, truncate: false, shift: false, options };
  }

  /** One client for each call, because a client can only abort all of its streams together. */
  private client(signal: AbortSignal): Ollama {
    return new Ollama({ host: this.url, headers: this.headers, fetch: ollamaFetch(this.agent, signal) });
  }

  private async call<Result>(
    signal: AbortSignal,
    work: (client: Ollama) => Promise<Result>,
    model = this.name,
  ): Promise<Result> {
    const failed = new AbortController();
    try {
      return await work(this.client(AbortSignal.any([signal, failed.signal])));
    } catch (error) {
      // Leaving a stream early does not close its connection, and Ollama would go on generating.
      failed.abort();
      if (signal.reason instanceof DomainError) throw signal.reason;
      throw this.translate(error, model);
    }
  }

  private translate(cause: unknown, model: string): DomainError {
    const message = messageOf(cause);
    const status = cause instanceof OllamaRefusal ? cause.status : undefined;
    if (/exceeds? .*context|longer than .*context/i.test(message)) return promptTooLong(this.options.contextTokens);
    if (status === 404) return new DomainError('model_unavailable', this.lacks(model), { cause });
    if (wasDropped(cause))
      return new DomainError('model_failed', 'Ollama failed: it closed the connection.', { cause });
    if (status === 401 || status === 403 || status === 503 || message === 'fetch failed') {
      return new DomainError('model_unavailable', this.unreachable(cause), { cause });
    }
    const unreadable = ['SyntaxError', 'ZodError'].includes((cause as Error).name);
    // Ollama can quote the model's output in an error, and this message is logged.
    const reason = unreadable
      ? 'its answer could not be read'
      : message.replace(/ ?(raw=|[{[`]|(?<!\w)['"](?!https?:)).*/s, ' …');
    return new DomainError('model_failed', `Ollama failed: ${reason}`);
  }

  private unreachable(error: unknown): string {
    if (!(error instanceof OllamaRefusal)) {
      return `Ollama is not answering at ${this.url}; install it from ollama.com and start it, or set OLLAMA_URL.`;
    }
    const advice = error.status === 401 || error.status === 403 ? '; check OLLAMA_AUTH' : '';
    return `Ollama at ${this.url} answered HTTP ${error.status}${advice}.`;
  }
}
