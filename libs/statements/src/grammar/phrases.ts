import { fold, searchTerms, wordsOf } from '@edgeai/schemas';
import { MASK } from '../text/tokens';
import { anyOf, whole, within } from '../words/word-list';

/** Words that lean on the conversation, or that begin another clause. A fact with one cannot stand alone. */
const DEPENDENT = within(
  anyOf(`I, me, we, us, you, your, yours, it, this, that, these, those, them, they, their, he, him, his, she, her, here, there,
    one, ones, both, either, neither, such, same, other, another, former, latter, above, what, how, when, where, why, who, which,
    something, anything, nothing, everything, someone, anyone, everyone, somewhere, anywhere, whatever, is, are, was, were, am,
    will, would, could, should, has, had, not, more of, else, said, mentioned`),
);

const COMPOUND = new RegExp(
  `\\b${anyOf(`fish and chips, mac and cheese, macaroni and cheese, rock and roll, salt and vinegar, drum and bass, rhythm and blues,
    r and b, gin and tonic, peanut butter and jelly, dungeons and dragons, black and white, sweet and sour, arts and crafts,
    track and field, pride and prejudice, rick and morty, law and order, rice and beans, biscuits and gravy, war and peace`)}\\b`,
  'gi',
);
const MAXIMUM_ITEMS = 8;

/** The members of "a, b and c". After a lone comma comes an afterthought, not a second member. */
export function itemsOf(text: string): string[] {
  const joined = text.replace(COMPOUND, (compound) => compound.replaceAll(' ', '_'));
  const items = joined.split(/,? (?:and|or|nor|as well as|plus) (?:also )?|, /i);
  const listed = items.length === 2 && !/ (?:and|or|nor|as well as|plus) /i.test(joined) ? items.slice(0, 1) : items;
  return listed.slice(0, MAXIMUM_ITEMS).map((item) => item.replaceAll('_', ' '));
}

/** Reads the members of a list up to the first that makes no sense. */
export function eachItem<Found>(text: string, read: (item: string) => Found | undefined): Found[] {
  const found: Found[] = [];
  for (const item of itemsOf(text)) {
    const one = read(item);
    if (one === undefined) break;
    found.push(one);
  }
  return found;
}

const UNFINISHED = /\b(?:a|an|the|to|of|in|on|at|for|with|my|and|or|by|from|about|than|as)$/i;

export function standsAlone(phrase: string, maximumWords: number): boolean {
  // Capitals within a phrase mark a title, whose words may be any: "The Last of Us".
  const ordinary = phrase.replace(
    /(?<=\b[A-Z][a-z]+ (?:[a-z]+ ){0,2})[A-Z][a-z]+|\b(?:US|IT)\b|\bformula one\b|\bOne(?= [A-Z])/g,
    'x',
  );
  return (
    phrase !== '' &&
    phrase.split(' ').length <= maximumWords &&
    !phrase.includes(MASK) &&
    !DEPENDENT.test(ordinary) &&
    !UNFINISHED.test(phrase)
  );
}

export function valueOf(phrase: string): string {
  return fold(phrase)
    .replace(/^(?:an?|the) /, '')
    .replace(/[,]/g, '')
    .replace(/-/g, ' ');
}

/** The same for "peanuts" and "peanut". */
export function thingOf(phrase: string): string {
  return wordsOf(valueOf(phrase).replace(/\+/g, 'p').replace(/#/g, 'sharp'))
    .map((word) =>
      word
        .replace(/(?<=..)ies$/, 'y')
        .replace(/(?<=ch|sh|to|go)es$/, '')
        .replace(/(?<=.[^su])s$/, '')
        .replace(/(?<=..)ie$/, 'y'),
    )
    .join(' ');
}

const LIGHT = whole(
  'go|going|goes|do|doing|play|playing|take|taking|have|having|drink|drinking|eat|eating|practi[cs]e|practi[cs]ing|attend|hit|listen|listening|watch|watching|cups?|glass|glasses|class|classes|lessons?',
);

/** The same for "running", "to run" and "go for a run". */
export function activityOf(phrase: string): string {
  const words = phrase.split(' ');
  const telling = searchTerms(words.filter((word) => !LIGHT.test(word)).join(' '));
  return (telling.length > 0 ? telling : searchTerms(phrase)).join(' ') || fold(phrase);
}

export function capitalised(phrase: string): string {
  if (phrase !== phrase.toLowerCase()) return phrase;
  return phrase.replace(/(?<=^|[ -])(?!(?:the|of|de|upon|on|and)\b)\p{Ll}/gu, (letter) => letter.toUpperCase());
}

export function hasCapital(phrase: string): boolean {
  return /^(?:the )?\p{Lu}/u.test(phrase) && (phrase !== phrase.toUpperCase() || phrase.length <= 4);
}

export function withArticle(phrase: string): string {
  return `${/^(?:[aeio]|u(?!ni|k|x|i\b|s)|hr\b|mba\b)/i.test(phrase) ? 'an' : 'a'} ${phrase}`;
}
