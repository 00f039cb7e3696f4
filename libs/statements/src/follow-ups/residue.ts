import { fold, isFunctionWord, searchTerms } from '@edgeai/schemas';
import { CHANGE_CUE } from '../words/change';
import { TRAILER } from '../words/framing';
import { DURATION, PAST_TIME } from '../words/time';
import { ADVERB } from '../words/verbs';
import { anyOf, within } from '../words/word-list';

/** Words that carry a change and say nothing of what changed. */
const CARRIER =
  anyOf(`make (?:it|that)(?: more like)?, let us, go, going, do, doing, use, using, see, seeing, take, taking, get, gets, have, having, only, back,
  called, named, all about, more of, more, wear, write, arrived, person, big, team, proud, owner, official, happy, brand, prefer, rather, allegiance, cut, dropped, raised, lowered, upped, bumped, revised,
  real, better, correct, different, these, days, full-on, loving it, ended up, decided, opted, chose, spel(?:led|t), been, should, read, say, put, started, taken, took`);
const FILLER = new RegExp(
  within(`${DURATION}|${PAST_TIME}|${CHANGE_CUE}|${CARRIER}|${TRAILER}|${ADVERB}`).source,
  'gi',
);
const IS_NUMBER = /^(?:one|two|three|[$£€]?\d.*)$/i;

/**
 * The words of a text that are neither filler nor among the known terms, with what stands between them.
 * A loose reading is safe only when this is the value alone: "I moved the file to Dropbox" leaves a file as well.
 */
export function residueOf(text: string, known: string[]): string {
  const words = text
    .replace(FILLER, (filler) => (/^[A-Z][a-z]/.test(filler) && !text.startsWith(filler) ? filler : '~'))
    .split(' ');
  const tells = words.map(
    (word) =>
      IS_NUMBER.test(word) ||
      word.includes('/') ||
      (!isFunctionWord(fold(word)) && searchTerms(word.replace(/'s$/, '')).some((term) => !known.includes(term))),
  );
  return tells.includes(true) ? words.slice(tells.indexOf(true), tells.lastIndexOf(true) + 1).join(' ') : '';
}
