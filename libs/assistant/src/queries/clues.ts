import { type Period, readPeriod } from '@edgeai/dates';
import type { Mention } from '@edgeai/people';
import { dateContext, type Scene } from '../scene';
import { contentWords } from '../subjects/content-words';
import { peopleMeant } from '../subjects/people-meant';
import { ABOUT_THE_JOURNAL } from './journal-lookup';

const SEARCHED_WORDS = 5;

/** The words that show a question to be about a book as a whole. */
export const CUES = {
  people: /\b(who|whom|people|contacts?|connections?|network|friends?|colleagues?|family|anyone|someone)\b/i,
  calendar:
    /\b(calendar|schedule|agenda|events?|meetings?|appointments?|reminders?|busy|busiest|free|plans?|prepare)\b/i,
  journal: /\b(journal|diary|entry|entries|write|wrote|written|feel|feeling|felt|mood|lately)\b/i,
};

/** What an open question points at. */
export interface Clues {
  people: Mention[];
  period: Period | undefined;
  words: string[];
}

export async function cluesOf(scene: Scene): Promise<Clues> {
  const looksBack = /\b(did|was|were|had|been|wrote|felt)\b/i.test(scene.request);
  const reading = readPeriod(scene.request, dateContext(scene, looksBack ? 'past' : 'future'));
  const named = await peopleMeant(scene);
  const names = named.flatMap(({ name }) => name.split(' '));
  const words = contentWords(reading.rest, ABOUT_THE_JOURNAL)
    .filter((word) => !names.includes(word) && !Object.values(CUES).some((cue) => cue.test(word)))
    .sort((one, other) => other.length - one.length);
  return {
    people: named.slice(0, 3),
    period: reading.status === 'found' ? reading.value : undefined,
    words: words.slice(0, SEARCHED_WORDS),
  };
}
