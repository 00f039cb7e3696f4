import { isFunctionWord, wordsOf } from '@edgeai/schemas';
import { stem } from 'porter2';

const UNSPACED = /([\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}ー]+)/u;
const LONGEST_STEMMED = 40;

/** Scripts that do not set their words apart are indexed by each character and each pair. */
function grams(run: string): string[] {
  return Array.from(run).flatMap((character, at, all) =>
    at === 0 ? [character] : [character, `${all[at - 1] ?? ''}${character}`],
  );
}

function termsOfWord(word: string): string[] {
  if (/^[a-z]+$/.test(word)) return isFunctionWord(word) ? [] : [word.length > LONGEST_STEMMED ? word : stem(word)];
  return word
    .normalize('NFC')
    .split(UNSPACED)
    .flatMap((piece, at) => (at % 2 === 1 ? grams(piece) : piece === '' ? [] : [piece]));
}

/** The stemmed words of a text, repeats included. Changing this needs a new `INDEX_FORMAT`. */
export function termsOf(text: string): string[] {
  return wordsOf(text).flatMap(termsOfWord);
}
