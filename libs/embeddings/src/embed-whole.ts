import { DomainError } from '@edgeai/errors';
import { type Embedded, packVector } from '@edgeai/schemas';
import type { Embedder } from './embedder';

/** Embeds texts whole or not at all. For the built-in model, which counts exactly and adds no prefix. */
export async function embedWhole(embedder: Embedder, texts: readonly string[]): Promise<Embedded> {
  const counts = await embedder.countTokens(texts);
  const longest = Math.max(...counts);
  if (longest > embedder.window) {
    throw new DomainError(
      'context_length_exceeded',
      `An input has ${longest} tokens, and this model reads ${embedder.window}. Split it.`,
    );
  }
  const vectors = await embedder.embedPassages(texts);
  return { vectors: vectors.map(packVector), tokens: counts.reduce((sum, count) => sum + count, 0) };
}
