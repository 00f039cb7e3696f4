import { createHash } from 'node:crypto';
import { isFunctionWord, wordsOf } from '@edgeai/schemas';

/** The only meaning that the fake model knows: each of these words stands for another. */
const SYNONYMS: Record<string, string> = { automobile: 'car', hound: 'dog', physician: 'doctor' };

/** A stand-in for an embedding: texts that share words, or their synonyms, lie close together. */
export function wordVector(text: string, dimensions: number): number[] {
  const vector = new Array<number>(dimensions).fill(0);
  for (const word of wordsOf(text.replace(/^search_\w+: /, '')).filter((each) => !isFunctionWord(each))) {
    const bits = createHash('shake256', { outputLength: dimensions })
      .update(SYNONYMS[word] ?? word)
      .digest();
    for (const [at, byte] of bits.entries()) vector[at] = (vector[at] ?? 0) + (byte < 128 ? -1 : 1);
  }
  return vector;
}
