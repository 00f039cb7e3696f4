import { DomainError, messageOf } from '@edgeai/errors';
import type { ChatRequest, ChatResult, DownloadProgress } from '@edgeai/schemas';
import { Ollama } from 'ollama';
import type { Dispatcher } from 'undici';
import { z } from 'zod';
import { type Availability, type Generation, HOW_TO_DOWNLOAD, type LoadOptions, promptTooLong } from '../model-backend';
import { ollamaFetch, OllamaRefusal } from './ollama-fetch';

const PROBE_TIMEOUT_MS = 2000;
/** How long a node that had the model is trusted to still have it, so that a call rarely waits for `/api/tags`. */
const TRUST_MILLISECONDS = 5000;

const modelListSchema = z.object({ models: z.array(z.object({ name: z.string() })).nullable() });
const pullLineSchema = z.object({
  digest: z.string().optional(),
  total: z.number().optional(),
  completed: z.number().default(0),
});
const chatLineSchema = z.object({
  message: z.object({ content: z.string().default('') }).optional(),
  done: z.boolean().default(false),
  done_reason: z.string().optional(),
  // Ollama leaves out a count of zero.
  prompt_eval_count: z.int().default(0),
  eval_count: z.int().default(0),
});

export function canonicalModelName(name: string): string {
  const short = name.toLowerCase().replace(/^(registry\.ollama\.ai\/)?(library\/)?/, '');
  return /:[^/]*$/.test(short) ? short : `${short}:latest`;
}

/** One Ollama server and the one model we use on it. */
export class OllamaNode {
  /** Ollama reports no load, so we count our own calls. */
  inFlight = 0;
  private trustedUntil = 0;
  private probing: Promise<Availability> | undefined;
  private hung: Availability | undefined;

  constructor(
    private readonly url: string,
    private readonly headers: Record<string, string>,
    private readonly dispatcher: Dispatcher,
    private readonly model: string,
    private readonly options: LoadOptions,
  ) {}

  availability(): Promise<Availability> {
    if (Date.now() < this.trustedUntil) return Promise.resolve({ state: 'present' });
    this.probing ??= this.probe().finally(() => (this.probing = undefined));
    // A node that hung last time is asked again in the background, so that it delays no call.
    return this.hung ? Promise.resolve(this.hung) : this.probing;
  }

  isLoaded(): Promise<boolean> {
    return this.call(AbortSignal.timeout(PROBE_TIMEOUT_MS), async (client) => this.includesModel(await client.ps()));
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
    const pinned = this.pinned();
    const options = { ...pinned.options, num_predict: request.maxTokens, temperature: request.temperature };
    const body = { ...pinned, options, messages: request.messages, format: request.jsonSchema, think: false };
    return this.call(signal, async (client): Promise<ChatResult> => {
      let text = '';
      for await (const raw of await client.chat({ ...body, stream: true })) {
        const line = chatLineSchema.parse(raw);
        if (line.message?.content) {
          text += line.message.content;
          onText(line.message.content);
        }
        if (!line.done) continue;
        const finishReason = line.done_reason === 'length' ? 'length' : 'stop';
        return { text, finishReason, promptTokens: line.prompt_eval_count, completionTokens: line.eval_count };
      }
      throw new Error('the answer ended early');
    });
  }

  private async probe(): Promise<Availability> {
    const timeout = AbortSignal.timeout(PROBE_TIMEOUT_MS);
    let availability: Availability = {
      state: 'missing',
      detail: `Ollama does not have ${this.model}. ${HOW_TO_DOWNLOAD}`,
    };
    try {
      if (this.includesModel(await this.client(timeout).list())) availability = { state: 'present' };
    } catch (error) {
      availability = { state: 'unavailable', detail: this.unreachable(error) };
    }
    this.hung = timeout.aborted ? availability : undefined;
    if (availability.state === 'present') this.trustedUntil = Date.now() + TRUST_MILLISECONDS;
    return availability;
  }

  /** Sent with every call. Without `truncate` and `shift` off, Ollama cuts a long prompt and does not say so. */
  private pinned(): { model: string; keep_alive: number; truncate: false; shift: false; options: object } {
    const { contextTokens, threads, idleSeconds } = this.options;
    const options = { num_ctx: contextTokens, num_thread: threads };
    return { model: this.model, keep_alive: idleSeconds, truncate: false, shift: false, options };
  }

  private includesModel(list: unknown): boolean {
    const wanted = canonicalModelName(this.model);
    return (modelListSchema.parse(list).models ?? []).some(({ name }) => canonicalModelName(name) === wanted);
  }

  /** One client for each call, because a client can only abort all of its streams together. */
  private client(signal: AbortSignal): Ollama {
    return new Ollama({ host: this.url, headers: this.headers, fetch: ollamaFetch(this.dispatcher, signal) });
  }

  private async call<Result>(signal: AbortSignal, work: (client: Ollama) => Promise<Result>): Promise<Result> {
    const failed = new AbortController();
    try {
      return await work(this.client(AbortSignal.any([signal, failed.signal])));
    } catch (error) {
      // Leaving a stream early does not close its connection, and Ollama would go on generating.
      failed.abort();
      if (signal.reason instanceof DomainError) throw signal.reason;
      this.trustedUntil = 0;
      throw this.translate(error);
    }
  }

  private translate(cause: unknown): DomainError {
    const message = messageOf(cause);
    const status = cause instanceof OllamaRefusal ? cause.status : undefined;
    if (/exceeds? .*context|longer than .*context/i.test(message)) return promptTooLong(this.options.contextTokens);
    if (status === 404) {
      return new DomainError('model_unavailable', `Ollama does not have ${this.model}. ${HOW_TO_DOWNLOAD}`, { cause });
    }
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
