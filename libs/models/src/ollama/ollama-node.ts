import { DomainError, hasCode, messageOf } from '@edgeai/errors';
import {
  type ChatRequest,
  type ChatResult,
  type DownloadProgress,
  type Embedded,
  packVector,
  type ToolCall,
} from '@edgeai/schemas';
import { newCallId } from '@edgeai/tool-calls';
import { Ollama } from 'ollama';
import type { Dispatcher } from 'undici';
import { z } from 'zod';
import { type Availability, type Generation, HOW_TO_DOWNLOAD, type LoadOptions, promptTooLong } from '../model-backend';
import { canonicalModelName, isSameModel } from '../model-names';
import { chatBody } from './chat-body';
import { ollamaFetch, OllamaRefusal } from './ollama-fetch';

const PROBE_TIMEOUT_MS = 2000;
/** How long a node that had the model is trusted to still have it, so that a call rarely waits for `/api/tags`. */
const TRUST_MILLISECONDS = 5000;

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
const chatLineSchema = z.object({
  message: z.object({ content: z.string().default(''), tool_calls: z.array(toolCallSchema).nullish() }).optional(),
  done: z.boolean().default(false),
  done_reason: z.string().optional(),
  // Ollama leaves out a count of zero.
  prompt_eval_count: z.int().default(0),
  eval_count: z.int().default(0),
});

type ListedModel = z.infer<typeof listedModelSchema>;
/** What a server has, or why it cannot say. */
type Inventory = { models: ListedModel[]; fault?: undefined } | { models: []; fault: string };

/** One Ollama server. `model` is the chat model, the only one that is ever pulled, warmed or unloaded. */
export class OllamaNode {
  /** Ollama reports no load, so we count our own calls. */
  inFlight = 0;
  private trustedUntil = 0;
  private known: ListedModel[] = [];
  private probing: Promise<Inventory> | undefined;
  private hung: Inventory | undefined;
  private readonly shown = new Map<string, { digest: string | undefined; capabilities: string[] }>();

  constructor(
    private readonly url: string,
    private readonly headers: Record<string, string>,
    private readonly dispatcher: Dispatcher,
    private readonly model: string,
    private readonly options: LoadOptions,
  ) {}

  async availability(model = this.model): Promise<Availability> {
    if (Date.now() < this.trustedUntil && this.listed(model)) return { state: 'present' };
    const { models, fault } = await this.inventory();
    if (fault !== undefined) return { state: 'unavailable', detail: fault };
    return this.listed(model, models) ? { state: 'present' } : { state: 'missing', detail: this.lacks(model) };
  }

  async installed(): Promise<string[]> {
    return (await this.inventory()).models.map(({ name }) => name);
  }

  /** Asked once for each version of a model. */
  async capabilities(model: string, signal: AbortSignal): Promise<string[]> {
    const digest = this.listed(model)?.digest;
    const cached = this.shown.get(canonicalModelName(model));
    if (cached && cached.digest === digest) return cached.capabilities;
    const show = async (client: Ollama): Promise<z.infer<typeof shownModelSchema>> =>
      shownModelSchema.parse(await client.show({ model }));
    const { capabilities } = await this.call(signal, show, model);
    this.shown.set(canonicalModelName(model), { digest, capabilities });
    return capabilities;
  }

  isLoaded(): Promise<boolean> {
    return this.call(AbortSignal.timeout(PROBE_TIMEOUT_MS), async (client) => {
      const { models } = modelListSchema.parse(await client.ps());
      return this.listed(this.model, models ?? []) !== undefined;
    });
  }

  pull(onProgress: (progress: DownloadProgress) => void, signal: AbortSignal): Promise<void> {
    return this.call(signal, async (client) => {
      const layers = new Map<string, DownloadProgress>();
      const sum = (member: keyof DownloadProgress): number =>
        [...layers.values()].reduce((total, layer) => total + layer[member], 0);
      for await (const line of await client.pull({ model: this.model, stream: true })) {
        const { digest, total, completed } = pullLineSchema.parse(line);
        if (total === undefined) continue;
        layers.set(digest ?? '', { completedBytes: completed, totalBytes: total });
        onProgress({ completedBytes: sum('completedBytes'), totalBytes: sum('totalBytes') });
      }
    });
  }

  /** A chat without messages loads the model, or with `keep_alive` 0 schedules its unloading. */
  async setLoaded(loaded: boolean, signal: AbortSignal): Promise<void> {
    const request = { ...this.pinned(), messages: [], ...(loaded ? {} : { keep_alive: 0 }) };
    await this.call(signal, (client) => client.chat(request));
  }

  chat(request: ChatRequest, { signal, onText }: Generation): Promise<ChatResult> {
    const { model = this.model } = request;
    const pinned = this.pinned();
    const own = chatBody(request, this.options.contextTokens);
    const body = { ...pinned, ...own, model, options: { ...pinned.options, ...own.options } };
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

  private inventory(): Promise<Inventory> {
    this.probing ??= this.probe().finally(() => (this.probing = undefined));
    // A node that hung last time is asked again in the background, so that it delays no call.
    return this.hung ? Promise.resolve(this.hung) : this.probing;
  }

  private async probe(): Promise<Inventory> {
    const timeout = AbortSignal.timeout(PROBE_TIMEOUT_MS);
    let inventory: Inventory;
    try {
      const { models } = modelListSchema.parse(await this.client(timeout).list());
      inventory = { models: (models ?? []).filter((model) => !model.remote_host) };
    } catch (error) {
      inventory = { models: [], fault: this.unreachable(error) };
    }
    this.hung = timeout.aborted ? inventory : undefined;
    this.known = inventory.models;
    this.trustedUntil = Date.now() + TRUST_MILLISECONDS;
    return inventory;
  }

  /** Sent with every call. Without `truncate` and `shift` off, Ollama cuts a long prompt and does not say so. */
  private pinned(): { model: string; keep_alive: number; truncate: false; shift: false; options: object } {
    const { contextTokens, threads, idleSeconds } = this.options;
    const options = { num_ctx: contextTokens, num_thread: threads };
    return { model: this.model, keep_alive: idleSeconds, truncate: false, shift: false, options };
  }

  private listed(model: string, models = this.known): ListedModel | undefined {
    return models.find(({ name }) => isSameModel(name, model));
  }

  private lacks(model: string): string {
    return `Ollama does not have ${model}. ${model === this.model ? HOW_TO_DOWNLOAD : 'Install it with ollama pull.'}`;
  }

  /** One client for each call, because a client can only abort all of its streams together. */
  private client(signal: AbortSignal): Ollama {
    return new Ollama({ host: this.url, headers: this.headers, fetch: ollamaFetch(this.dispatcher, signal) });
  }

  private async call<Result>(
    signal: AbortSignal,
    work: (client: Ollama) => Promise<Result>,
    model = this.model,
  ): Promise<Result> {
    const failed = new AbortController();
    try {
      return await work(this.client(AbortSignal.any([signal, failed.signal])));
    } catch (error) {
      // Leaving a stream early does not close its connection, and Ollama would go on generating.
      failed.abort();
      if (signal.reason instanceof DomainError) throw signal.reason;
      this.trustedUntil = 0;
      throw this.translate(error, model);
    }
  }

  private translate(cause: unknown, model: string): DomainError {
    const message = messageOf(cause);
    const status = cause instanceof OllamaRefusal ? cause.status : undefined;
    if (/exceeds? .*context|longer than .*context/i.test(message)) return promptTooLong(this.options.contextTokens);
    if (status === 404) return new DomainError('model_unavailable', this.lacks(model), { cause });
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
