import { DomainError, hasCode } from '@edgeai/errors';
import { type ChatRequest, type ChatResult, type Embedded, packVector } from '@edgeai/schemas';
import { type Dispatcher, request } from 'undici';
import { z } from 'zod';
import type { Generation, Inventory, ModelBackend } from '../model-backend';
import { isSameModel } from '../model-names';
import { patientAgent } from '../patient-agent';
import { wasDropped } from '../was-dropped';
import { completionBody } from './completion-body';
import { readCompletion } from './read-completion';

const modelListSchema = z.object({ data: z.array(z.object({ id: z.string() })).nullable() });
const embeddingsSchema = z.object({
  data: z.array(z.object({ index: z.int(), embedding: z.array(z.number()).min(1) })),
  usage: z.object({ prompt_tokens: z.int() }).nullish(),
});

type Body = Dispatcher.ResponseData['body'];

/** One server with OpenAI's routes. It manages its own models, and its own messages may quote a prompt. */
export class OpenAiBackend implements ModelBackend {
  readonly mode = 'openai';
  private readonly agent = patientAgent();
  private readonly base: string;
  private known: string[] = [];

  constructor(
    url: string,
    private readonly apiKey: string | undefined,
    readonly name: string,
  ) {
    this.base = new URL(url).pathname === '/' ? `${url}/v1` : url;
  }

  async inventory(signal: AbortSignal): Promise<Inventory> {
    try {
      const { data } = await this.call('models', undefined, signal, async (body) =>
        modelListSchema.parse(await body.json()),
      );
      this.known = (data ?? []).map(({ id }) => id);
      return { installed: this.known, loaded: this.known };
    } catch (error) {
      const fault = hasCode(error, 'model_unavailable')
        ? error.message
        : `${this.base}/models gives no list of models.`;
      return { installed: [], loaded: [], fault };
    }
  }

  lacks(model: string): string {
    return `The server at ${this.base} does not serve ${model}.`;
  }

  /** There is no route to ask. Tools go by grammar, which needs no flag on the server; it refuses the rest itself. */
  capabilities(): Promise<string[]> {
    return Promise.resolve(['completion', 'vision', 'embedding']);
  }

  chat(chat: ChatRequest, { signal, onText }: Generation): Promise<ChatResult> {
    const body = completionBody(chat, this.idOf(chat.model ?? this.name));
    return this.call('chat/completions', body, signal, (answer) => readCompletion(answer, chat, onText));
  }

  embed(model: string, input: string[], signal: AbortSignal): Promise<Embedded> {
    return this.call(
      'embeddings',
      { model: this.idOf(model), input, encoding_format: 'float' },
      signal,
      async (body) => {
        const { data, usage } = embeddingsSchema.parse(await body.json());
        if (data.length !== input.length) throw new DomainError('model_failed', 'Some embeddings are missing.');
        const ordered = data.toSorted((one, other) => one.index - other.index);
        return { vectors: ordered.map(({ embedding }) => packVector(embedding)), tokens: usage?.prompt_tokens ?? 0 };
      },
    );
  }

  close(): Promise<void> {
    return this.agent.destroy();
  }

  /** These servers match a name exactly. */
  private idOf(model: string): string {
    return this.known.find((id) => isSameModel(id, model)) ?? model;
  }

  private async call<Result>(
    path: string,
    json: object | undefined,
    signal: AbortSignal,
    read: (body: Body) => Promise<Result>,
  ): Promise<Result> {
    let response: Dispatcher.ResponseData | undefined;
    try {
      // This follows no redirect, which could carry a prompt to a host that the operator never named.
      response = await request(`${this.base}/${path}`, {
        method: json ? 'POST' : 'GET',
        headers: { 'content-type': 'application/json', authorization: this.apiKey && `Bearer ${this.apiKey}` },
        body: json && JSON.stringify(json),
        dispatcher: this.agent,
        signal,
      });
      if (response.statusCode >= 300) throw this.refusal(response.statusCode, await response.body.text());
      return await read(response.body);
    } catch (cause) {
      if (signal.reason instanceof DomainError) throw signal.reason;
      if (cause instanceof DomainError) throw cause;
      throw response || wasDropped(cause)
        ? new DomainError('model_failed', `The answer of ${this.base} broke off, or could not be read.`, { cause })
        : new DomainError('model_unavailable', `No server is answering at ${this.base}.`, { cause });
    }
  }

  private refusal(status: number, text: string): DomainError {
    const answered = `The server at ${this.base} answered HTTP ${status}`;
    if (/context.(length|size|window)|exceeds? .*context/i.test(text)) {
      return new DomainError('context_length_exceeded', "The message does not fit the model's window. Shorten it.");
    }
    if (status === 401 || status === 403)
      return new DomainError('model_unavailable', `${answered}; check EDGEAI_POOL_API_KEY.`);
    if ([404, 429, 502, 503].includes(status)) return new DomainError('model_unavailable', `${answered}.`);
    if (status === 400 || status === 422)
      return new DomainError('invalid_request', `${answered}. The model may not support this request.`);
    return new DomainError('model_failed', `${answered}.`);
  }
}
