import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DomainError, messageOf } from '@edgeai/errors';
import { Tokenizer } from '@huggingface/tokenizers';
import { LRUCache } from 'lru-cache';
import type * as Runtime from 'onnxruntime-web';
import { unitLength } from '../embedder';
import { TOKENIZER_FILE, WEIGHTS_FILE } from './model-files';
import { DIMENSIONS, WINDOW } from './request';

const [OPENING, CLOSING] = [101, 102];
/** On a CPU short texts gain from a batch and long ones lose, so a batch holds this many tokens, padding included. */
const BATCH_TOKENS = 256;
const CACHED_WORD_LENGTH = 40;

/** The native runtime is an optional package. WebAssembly is several times slower, and runs everywhere. */
async function loadRuntime(threads: number): Promise<typeof Runtime> {
  try {
    return (await import('onnxruntime-node')).default;
  } catch (nativeFault) {
    const portable = await import('onnxruntime-web').catch(() => Promise.reject(nativeFault as Error));
    portable.env.wasm.numThreads = threads;
    return portable;
  }
}

/** The model itself. It blocks the thread that runs it. */
export class MiniLm {
  private readonly words = new LRUCache<string, number[]>({ max: 50_000 });

  private constructor(
    private readonly tokenizer: Tokenizer,
    private readonly runtime: typeof Runtime,
    private readonly session: Runtime.InferenceSession,
  ) {}

  static async load(folder: string, threads: number): Promise<MiniLm> {
    try {
      const tokenizer = new Tokenizer(JSON.parse(await readFile(join(folder, TOKENIZER_FILE), 'utf8')) as object, {});
      const runtime = await loadRuntime(threads);
      const session = await runtime.InferenceSession.create(await readFile(join(folder, WEIGHTS_FILE)), {
        intraOpNumThreads: threads,
        interOpNumThreads: 1,
        // Idle threads would spin, and take a core from the chat model.
        extra: { session: { intra_op: { allow_spinning: '0' } } },
      });
      return new MiniLm(tokenizer, runtime, session);
    } catch (cause) {
      throw new DomainError('model_unavailable', `it could not be loaded (${messageOf(cause)})`, { cause });
    }
  }

  /** WordPiece never joins across a space, so a word's tokens can be remembered. */
  tokensOf(text: string): number[] {
    return text.split(/\s+/).flatMap((word) => {
      const ids = this.words.get(word) ?? this.tokenizer.encode(word, { add_special_tokens: false }).ids;
      if (word.length <= CACHED_WORD_LENGTH) this.words.set(word, ids);
      return ids;
    });
  }

  async embed(texts: readonly string[]): Promise<Float32Array[]> {
    const longestFirst = texts
      .map((text, position) => ({ position, ids: [OPENING, ...this.tokensOf(text).slice(0, WINDOW - 2), CLOSING] }))
      .sort((one, other) => other.ids.length - one.ids.length);
    const vectors = new Array<Float32Array>(texts.length);
    while (longestFirst[0]) {
      const width = longestFirst[0].ids.length;
      const batch = longestFirst.splice(0, Math.floor(BATCH_TOKENS / width));
      const states = await this.run(
        batch.map(({ ids }) => ids),
        width,
      );
      for (const [row, { position, ids }] of batch.entries()) {
        vectors[position] = pooled(states.subarray(row * width * DIMENSIONS), ids.length);
      }
    }
    return vectors;
  }

  private async run(rows: number[][], width: number): Promise<Float32Array> {
    const tensor = (valueOf: (id: number) => number): Runtime.Tensor => {
      const values = new BigInt64Array(rows.length * width);
      for (const [row, ids] of rows.entries()) values.set(ids.map(valueOf).map(BigInt), row * width);
      return new this.runtime.Tensor('int64', values, [rows.length, width]);
    };
    const feeds = { input_ids: tensor((id) => id), attention_mask: tensor(() => 1), token_type_ids: tensor(() => 0) };
    return (await this.session.run(feeds)).last_hidden_state?.data as Float32Array;
  }
}

/** The direction of the mean of the tokens' states. */
function pooled(states: Float32Array, tokens: number): Float32Array {
  const sum = new Float32Array(DIMENSIONS);
  for (let token = 0; token < tokens; token++) {
    for (let at = 0; at < DIMENSIONS; at++) sum[at] = (sum[at] ?? 0) + (states[token * DIMENSIONS + at] ?? 0);
  }
  return unitLength(sum);
}
