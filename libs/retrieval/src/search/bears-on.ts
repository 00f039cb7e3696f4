import type { Embedder } from '@edgeai/embeddings';
import { termsOf } from '../terms/terms-of';
import type { Passage } from './passage-reader';

/** They say where to look, or that something is asked, and a passage need not have them. */
const OF_ASKING = new Set(
  termsOf(
    'tell show find search look say said mention write wrote written note document file pdf according journal diary ' +
      'voice memo upload know remember please should will need much many often long anything something get',
  ),
);

/**
 * A score says only which passage is best, so whether even that one is relevant is judged by its cosine and by the
 * share of the question's words that it has. `cosines` is absent when the question could not be embedded.
 */
export function bearsOn(
  { query, strict }: { query: string; strict: boolean },
  { hit, context, cosine = -1 }: Pick<Passage, 'hit' | 'context' | 'cosine'>,
  cosines: Embedder['cosines'] | undefined,
): boolean {
  const asked = [...new Set(termsOf(query))].filter((term) => !OF_ASKING.has(term));
  const present = new Set(termsOf([context, hit.heading, hit.text].join(' ')));
  const covered = asked.filter((term) => present.has(term)).length / Math.max(1, asked.length);
  if (!cosines) return covered >= (strict ? 0.6 : 0.5);
  return strict
    ? cosine >= cosines.close || (cosine >= cosines.related && covered >= 0.6)
    : cosine >= cosines.related || covered >= 0.5;
}
