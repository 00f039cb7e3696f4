import { wordsOf } from '@edgeai/schemas';

/** A name folded, and also its first and last word together, as people leave out middle names. */
export function fullNames(name: string): string[] {
  const words = wordsOf(name);
  return [words.join(' '), ...(words.length > 2 ? [[words[0], words.at(-1)].join(' ')] : [])];
}

/** All that a name is found by. */
export function nameTerms(name: string): string[] {
  return [...fullNames(name), ...wordsOf(name)];
}
