import { ADVERB, VERB } from '../words/verbs';
import { opening } from '../words/word-list';
import type { Person } from './person';

/** One way to divide a clause. The predicate of "my name is Sam" is "'s name is Sam". */
export interface Division {
  person: Person;
  predicate: string;
  /** Where the subject was said, if not in this clause. */
  from?: number;
  /** It makes sense only with the clause before, which its quote must then include. */
  continues?: boolean;
  /** Its subject is a guess: "nurse here", "as a nurse", "so keep it mild". */
  elliptical?: boolean;
  /** The subject's name, given in passing. A doubtful one counts only if the predicate makes sense. */
  naming?: 'sure' | 'doubtful';
}

/** Someone spoken of earlier in the message. */
export interface Mention {
  person: Person;
  start: number;
}

export interface Antecedents {
  /** The subject of the clause before, in the same sentence. */
  subject?: Mention;
  /** Whoever the clause before ended on, and so whom "who" would mean. */
  last?: Mention;
  /** Whom "she" would mean. */
  focus?: Mention;
}

export const MODIFIER = `(?:(?:${ADVERB}|usually|always|never|often|no longer) )*`;
export const BEGINS_PREDICATE = opening(`${MODIFIER}${VERB}`);

/** What follows "my" or "her", as a predicate. */
export function possessed(rest: string): string {
  if (/ (?:is|are|include|falls|has to be|would be) /i.test(rest)) return `'s ${rest}`;
  return `'s ${rest.replace(/(?:'s|(?<=name|birthday)s) /i, ' is ')}`;
}
