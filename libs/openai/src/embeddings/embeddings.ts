import type { Settings } from '@edgeai/config';
import { DomainError } from '@edgeai/errors';
import { invalidRequest, packVector, unpackVector } from '@edgeai/schemas';
import type { Call } from '../call';
import type { Workers } from '../models/workers';
import { builtInEmbedder } from './built-in-embedder';
import type { EmbeddingList, EmbeddingsBody } from './embeddings-schemas';

/** Keeps a reply far below what Redis buffers for a subscriber, and lets other work in between the jobs. */
const TEXTS_A_JOB = 64;
/** More than any embedding model reads. It is refused here, before a tokenizer spends minutes on it. */
const MAX_CHARACTERS = 200_000;

function shortened(vector: number[], dimensions = vector.length): number[] {
  if (dimensions === vector.length) return vector;
  if (dimensions > vector.length)
    throw invalidRequest({ field: 'dimensions', message: `must be at most ${vector.length} for this model` });
  const start = vector.slice(0, dimensions);
  const length = Math.hypot(...start) || 1;
  return start.map((value) => Math.fround(value / length));
}

export class Embeddings {
  constructor(
    private readonly workers: Workers,
    private readonly settings: Pick<Settings, 'EDGEAI_EMBEDDING_MODEL'>,
  ) {}

  async create(
    { model, input, dimensions, encoding_format: format }: EmbeddingsBody,
    call: Call,
  ): Promise<EmbeddingList> {
    if (input.some((text) => text.length > MAX_CHARACTERS)) {
      throw new DomainError(
        'context_length_exceeded',
        `An input has more than ${MAX_CHARACTERS} characters. Split it.`,
      );
    }
    const isBuiltIn = model.replace(/^[\w-]+\//, '').toLowerCase() === builtInEmbedder(this.settings)?.toLowerCase();
    const options = this.workers.optionsFor(call);
    const data: EmbeddingList['data'] = [];
    let total = 0;
    for (let at = 0; at < input.length; at += TEXTS_A_JOB) {
      const texts = input.slice(at, at + TEXTS_A_JOB);
      const { vectors, tokens } = await (isBuiltIn
        ? this.workers.jobs.request('text.embed', { texts }, options)
        : this.workers.jobs.request('model.embed', { model, texts }, options));
      total += tokens;
      for (const packed of vectors) {
        const vector = shortened(unpackVector(packed), dimensions);
        data.push({
          object: 'embedding',
          index: data.length,
          embedding: format === 'base64' ? packVector(vector) : vector,
        });
      }
    }
    return { object: 'list', model, data, usage: { prompt_tokens: total, total_tokens: total } };
  }
}
