import { DomainError } from '@edgeai/errors';
import { estimateTokens } from '@edgeai/schemas';
import pLimit from 'p-limit';
import { z } from 'zod';
import { type Embedder, type Hindrance, unitLength } from '../embedder';
import { type ModelTraits, traitsOf } from './model-traits';

/** Ollama embeds one input at a time, first come first served, so a query waits for at most this many. */
const BATCH = 4;
const TIMEOUT_MS = 120_000;

const answerSchema = z.object({ embeddings: z.array(z.array(z.number()).min(1)) });

function advice(status: number, model: string): string {
  if (status === 401 || status === 403) return 'check OLLAMA_AUTH.';
  return [429, 502, 503, 504].includes(status) ? 'it is busy or starting.' : `is ${model} an embedding model?`;
}

export class OllamaEmbedder implements Embedder {
  readonly window: number;
  readonly cosines: Embedder['cosines'];
  hindrance: Hindrance | undefined;
  private readonly traits: ModelTraits;
  private readonly inTurn = pLimit(1);
  private readonly closing = new AbortController();
  private nodes: readonly string[];

  constructor(
    private readonly model: string,
    urls: readonly string[],
    private readonly basicAuth: string | undefined,
    private readonly idleSeconds: number,
  ) {
    this.nodes = urls;
    this.traits = traitsOf(model);
    this.window = this.traits.window;
    this.cosines = this.traits.cosines;
  }

  async dimensions(): Promise<number> {
    return (await this.embedQuery('dimensions')).length;
  }

  /** Ollama cannot be asked to count. */
  countTokens(texts: readonly string[]): Promise<number[]> {
    return Promise.resolve(texts.map(estimateTokens));
  }

  async embedPassages(texts: readonly string[]): Promise<Float32Array[]> {
    const vectors: Float32Array[] = [];
    for (let at = 0; at < texts.length; at += BATCH) {
      const batch = texts.slice(at, at + BATCH).map((text) => this.traits.passagePrefix + text);
      vectors.push(...(await this.inTurn(() => this.embed(batch))));
    }
    return vectors;
  }

  async embedQuery(text: string): Promise<Float32Array> {
    const [vector = new Float32Array()] = await this.embed([this.traits.queryPrefix + text]);
    return vector;
  }

  close(): void {
    this.closing.abort(new DomainError('interrupted', 'The worker is stopping.'));
  }

  /** The node that answered is asked first next time. */
  private async embed(input: string[]): Promise<Float32Array[]> {
    const faults: string[] = [];
    for (const node of this.nodes) {
      const outcome = await this.ask(node, input);
      if (typeof outcome === 'string') {
        faults.push(outcome);
        continue;
      }
      this.nodes = [node, ...this.nodes.filter((other) => other !== node)];
      this.hindrance = undefined;
      return outcome;
    }
    this.hindrance = { detail: faults.join(' ') };
    throw new DomainError('model_unavailable', this.hindrance.detail);
  }

  /** Gives the vectors, or why there are none. Ollama's own message is left out, as it can quote the input. */
  private async ask(node: string, input: string[]): Promise<Float32Array[] | string> {
    const { model, basicAuth } = this;
    const credentials = basicAuth && { authorization: `Basic ${Buffer.from(basicAuth).toString('base64')}` };
    // Node 20 collects a timeout as garbage when only a combined signal refers to it.
    const overdue = AbortSignal.timeout(TIMEOUT_MS);
    try {
      const response = await fetch(`${node}/api/embed`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...credentials },
        // Counts are estimates, and one long input would fail its whole batch. Its words are indexed in any case.
        body: JSON.stringify({ model, input, truncate: true, keep_alive: this.idleSeconds }),
        // A redirect could carry the text to a host that the operator never named.
        redirect: 'manual',
        signal: AbortSignal.any([this.closing.signal, overdue]),
      });
      const body = await response.text();
      if (response.status === 404) return `Ollama at ${node} does not have ${model}; run "ollama pull ${model}".`;
      if (!response.ok) return `Ollama at ${node} answered HTTP ${response.status}; ${advice(response.status, model)}`;
      const vectors = answerSchema.safeParse(JSON.parse(body)).data?.embeddings;
      return vectors?.length === input.length ? vectors.map(unitLength) : `Ollama at ${node} gave no embeddings.`;
    } catch (error) {
      this.closing.signal.throwIfAborted();
      if (overdue.aborted) return `Ollama at ${node} gave no embeddings within ${TIMEOUT_MS / 1000} s.`;
      return error instanceof SyntaxError
        ? `What answers at ${node} is not Ollama.`
        : `Ollama is not answering at ${node}; start it, or set OLLAMA_URL.`;
    }
  }
}
