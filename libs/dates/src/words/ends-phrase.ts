import { MONTH, WEEKDAY } from './names';
import { HOUR_WORD } from './numbers';

const FUNCTION_WORD =
  'at|in|on|for|with|to|from|until|till?|through|thru|by|and|or|but|so|then|about|around|re|regarding|please|pls|thanks|instead|if|when|as|because|is|was|will|would|works|i|we|you|he|she|they|it|my|the|an?|that|this|next|last|every|each|starting|between|before|after|called|named|titled|today|tomorrow|tonight|yesterday|morning|afternoon|evening|noon|midnight|looks?|do|does|am|are';
const BREAK = new RegExp(
  `^(?:$| ?[^\\w '%]| \\d| (?:${FUNCTION_WORD}|${WEEKDAY}|${MONTH}|half|quarter|(?!one(?! [ap]m| o'| thirty))${HOUR_WORD})\\b)`,
);

/** False when the word just read may qualify the next one, as in "the second interview" or "Christmas party". */
export const endsPhrase = (after: string): boolean => BREAK.test(after) && !/^-[a-z]/.test(after);
