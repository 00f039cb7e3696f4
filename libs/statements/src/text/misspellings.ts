import { listOf } from '../words/word-list';

/** Words on which rules turn. Those that are one slip from another word ("retired", "retried") are left out. */
const KEYWORDS =
  listOf(`really, actually, usually, always, every, because, live, living, moved, work, working, have, name, named, called, love, like, hate,
  enjoy, prefer, allergic, intolerant, vegetarian, favourite, birthday, daughter, brother, sister, mother, father, husband, wife, girlfriend,
  boyfriend, niece, nephew, cousin, grandmother, grandfather, obsessed, friend, partner, roommate, colleague, neighbour, engineer, teacher, student, studying, learning, training, trying, planning,
  morning, evening, weekend, weekends, anymore, longer, switched, changed, started, currently, recently, originally, years`);
/** In a shorter word, a wrong or missing vowel too often makes another word. */
const LONG = 8;
const VOWELS = ['', 'a', 'e', 'i', 'o', 'u'];

/** One edit away, by the edits that fingers and ears make: two letters swapped, a letter doubled or undoubled, a vowel. */
function slipsOf(word: string): string[] {
  return Array.from(word).flatMap((letter, index) => {
    if (index === 0) return [];
    const [before, after] = [word.slice(0, index), word.slice(index + 1)];
    return [
      before + after.slice(0, 1) + letter + after.slice(1),
      before + letter + letter + after,
      ...(after.startsWith(letter) ? [before + after] : []),
      ...(word.length >= LONG && VOWELS.includes(letter) ? VOWELS.map((vowel) => before + vowel + after) : []),
    ];
  });
}

/** From a slip to the word that was meant. */
export const MISSPELLINGS = new Map(
  KEYWORDS.flatMap((word) => slipsOf(word).map((slip): [string, string] => [slip, word])),
);
