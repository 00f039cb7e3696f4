import { isFunctionWord, wordsOf } from '@edgeai/schemas';

const REQUEST_WORDS = new Set(
  (
    'tell show give list find get look check see know let read pull bring search say please just again ever anything ' +
    'something everything there whats wheres whens whos need want like got going will should remind'
  ).split(' '),
);

/** What is left of a request without the words of asking, and without those that `ignored` matches. */
export function contentWords(text: string, ignored: RegExp): string[] {
  return wordsOf(text).filter((word) => !isFunctionWord(word) && !REQUEST_WORDS.has(word) && !ignored.test(word));
}
