import { type Features, featuresFrom, letterRuns } from './features';
import { tokensOf } from './tokens-of';

/** A request in English may go on to quote another language. */
const EXAMINED_WORDS = 14;

/** The words that show a text's language: not numbers, addresses, connections, or what a capital marks as a name. */
export function tellingWords(text: string, names: readonly string[] = []): string[] {
  return tokensOf(text, names)
    .filter(({ word, shape, isProper }) => !isProper && shape !== '<name>' && /^[\p{L}\p{M}]+$/u.test(word))
    .map(({ word }) => word)
    .slice(0, EXAMINED_WORDS);
}

/** Counts letters and not words, since Chinese and Thai put no spaces between them. */
export function isOtherScript(words: readonly string[]): boolean {
  const letters = words.join('');
  const latin = letters.match(/\p{Script=Latin}/gu)?.length ?? 0;
  return latin < letters.length / 2;
}

/** The share of common English words lets the detector recognise languages that it has no examples of. */
export function languageFeatures(words: readonly string[], english: ReadonlySet<string>): Features {
  const known = words.filter((word) => english.has(word));
  // "a", "no" and "me" are words in many languages.
  const evidence = known.reduce((sum, word) => sum + (word.length > 2 ? 1 : 0.5), 0);
  const share = Math.round((5 * evidence) / Math.max(1, words.length));
  return featuresFrom(
    [words, 1],
    [words.flatMap((word) => letterRuns(word, [2, 3])), 1],
    [
      ['bias', `share:${share}`, `share:${share}/${Math.min(words.length, 4)}`, `opens:${english.has(words[0] ?? '')}`],
      1,
    ],
  );
}
