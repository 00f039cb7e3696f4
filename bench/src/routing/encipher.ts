import type { Random } from '../random';

const ALPHABETS = ['a e i o u'.split(' '), 'b c d f g h k l m n p r s t v w y z'.split(' ')];

/** Swaps vowels among themselves and consonants likewise. The result stands in for a language with no examples. */
export function encipher(text: string, random: Random): string {
  const key = new Map(
    ALPHABETS.flatMap((letters) => random.shuffled(letters).map((letter, index) => [letter, letters[index]])),
  );
  return text.toLowerCase().replace(/[a-z]/g, (letter) => key.get(letter) ?? letter);
}
