import type { Embedder } from '@edgeai/embeddings';
import { isFunctionWord, wordsOf } from '@edgeai/schemas';
import { termsOf } from '../terms/terms-of';
import type { Passage } from './passage-reader';

/** They say where to look, or that something is asked, and a passage need not have them. */
const OF_ASKING = new Set(
  termsOf(
    'tell show find search look say said mention write wrote written note document file pdf according journal diary ' +
      'voice memo upload know remember please should will need much many often long anything something get',
  ),
);
/** English prose has about twice this share of function words, and other languages a few by chance. */
const ENGLISH_SHARE = 0.2;

export interface Asked {
  query: string;
  strict: boolean;
  /** The question is not in English. */
  isForeign?: boolean;
}

function readsAsEnglish(text: string): boolean {
  const words = wordsOf(text);
  return words.filter(isFunctionWord).length >= words.length * ENGLISH_SHARE;
}

/** With no list of another language's function words, its short words and lone characters stand in for them. */
function carriesMeaning(term: string): boolean {
  return /[\p{sc=Han}\p{sc=Katakana}\p{sc=Hangul}\d]/u.test(term) ? term.length > 1 : term.length > 3;
}

/**
 * A score says only which passage is best, so whether even that one is relevant is judged by its cosine and by the
 * share of the question's words that it has. `cosines` is absent when the question could not be embedded.
 */
export function bearsOn(
  { query, strict, isForeign }: Asked,
  { hit, context, cosine = -1 }: Pick<Passage, 'hit' | 'context' | 'cosine'>,
  cosines: Embedder['cosines'] | undefined,
): boolean {
  const asked = [...new Set(termsOf(query))].filter(
    (term) => !OF_ASKING.has(term) && (!isForeign || carriesMeaning(term)),
  );
  const shareIn = (text: string): number => {
    const present = new Set(termsOf(text));
    return asked.filter((term) => present.has(term)).length / Math.max(1, asked.length);
  };
  const covered = shareIn([context, hit.heading, hit.text].join(' '));
  if (!cosines) return covered >= (strict ? 0.6 : 0.5);
  // To a model of English, any two texts in one other language look alike.
  if (isForeign && !readsAsEnglish(hit.text)) return covered >= (cosine >= cosines.close ? 0.3 : 0.6);
  if (!strict) return cosine >= cosines.related || covered >= 0.5;
  const isHeaded = shareIn(hit.heading?.split(' > ').at(-1) ?? '') >= 0.5;
  return cosine >= cosines.close || (cosine >= cosines.related && (covered >= 0.6 || isHeaded));
}
