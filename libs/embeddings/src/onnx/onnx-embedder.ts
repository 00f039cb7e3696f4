import { availableParallelism } from 'node:os';
import { DomainError, hasCode, messageOf } from '@edgeai/errors';
import { Subprocess } from '@edgeai/subprocess';
import type { Embedder, Hindrance } from '../embedder';
import type { ModelFiles } from './model-files';
import { DIMENSIONS, type Request, WINDOW } from './request';

const TIME_LIMIT_MS = 120_000;
const PASSAGE_IDLE_MS = 60_000;
/** Keeps each call short, so that users who are indexing at once take turns. */
const PASSAGES_A_CALL = 32;
const MAX_DEFAULT_THREADS = 4;

type Child = Subprocess<Request, number[] | Float32Array[]>;

/** all-MiniLM-L6-v2 in two processes: one for queries, and one for passages that gives way to everything else. */
export class OnnxEmbedder implements Embedder {
  readonly window = WINDOW - 2;
  readonly cosines = { related: 0.3, close: 0.5 };
  private readonly queries: Child;
  private readonly passages: Child;
  private fault: Hindrance | undefined;

  constructor(
    private readonly files: ModelFiles,
    entry: URL | string,
    threads: number = Math.min(MAX_DEFAULT_THREADS, Math.max(1, availableParallelism() - 1)),
    idleSeconds: number,
  ) {
    const shared = { entry, environment: { ORT_DISABLE_TELEMETRY: '1' }, timeLimitMs: TIME_LIMIT_MS };
    this.queries = new Subprocess({ ...shared, parameters: [files.folder, '1'], idleMs: idleSeconds * 1000 });
    const parameters = [files.folder, String(threads)];
    this.passages = new Subprocess({ ...shared, parameters, idleMs: PASSAGE_IDLE_MS, background: true });
  }

  get hindrance(): Hindrance | undefined {
    return this.files.hindrance ?? this.fault;
  }

  dimensions(): Promise<number> {
    return Promise.resolve(DIMENSIONS);
  }

  countTokens(texts: readonly string[]): Promise<number[]> {
    return this.call(this.passages, { task: 'count', texts }) as Promise<number[]>;
  }

  async embedPassages(texts: readonly string[]): Promise<Float32Array[]> {
    const vectors: Float32Array[] = [];
    for (let at = 0; at < texts.length; at += PASSAGES_A_CALL) {
      const request = { task: 'embed', texts: texts.slice(at, at + PASSAGES_A_CALL) } as const;
      vectors.push(...((await this.call(this.passages, request)) as Float32Array[]));
    }
    return vectors;
  }

  async embedQuery(text: string): Promise<Float32Array> {
    if (!this.files.atHand) {
      // The download goes on, and `hindrance` tells how it fares.
      this.files.ensure().catch(() => undefined);
      throw new DomainError('model_unavailable', this.hindrance?.detail ?? 'The embedding model is being fetched.');
    }
    const [vector] = await this.call(this.queries, { task: 'embed', texts: [text] });
    return vector as Float32Array;
  }

  close(): void {
    this.files.close();
    this.queries.close();
    this.passages.close();
  }

  private async call(child: Child, request: Request): Promise<number[] | Float32Array[]> {
    await this.files.ensure();
    try {
      const result = await child.call(request);
      this.fault = undefined;
      return result;
    } catch (cause) {
      if (hasCode(cause, 'interrupted')) throw cause;
      // The cache folder may have been cleared.
      this.files.forget();
      child.recycle();
      this.fault = { detail: `The embedding model failed: ${messageOf(cause)}` };
      throw new DomainError('model_unavailable', this.fault.detail, { cause });
    }
  }
}
