import { displacedBy } from './grammar/displaced-by';
import { harmlessTo } from './grammar/harmless-to';
import { isOutlived } from './grammar/is-outlived';
import { readSentences } from './grammar/read-sentences';
import type { Retraction, Statement } from './statement';
import { mayBePersonal } from './text/may-be-personal';
import { ownSentences, typedPart } from './text/own-sentences';

export interface MessageReading {
  statements: Statement[];
  retractions: Retraction[];
  /** Sentences that look as if they state something lasting, but that no rule understood. */
  missed: string[];
}

const MOST_MISSED = 3;
const ADDS = /\b(?:I|s?he|and)(?:['’]?[ms]| am| is)? also\b|\b(?:on the side|as well|second job)\b/i;

/** "I am a student and a barista", "my name is Robert but I go by Bob": said in one breath, both are true. */
function besideEarlier(statement: Statement, earlier: Statement[]): Statement {
  const { meaning, quote, fact } = statement;
  // "I also work as a tutor" keeps the job that is known.
  if (meaning !== undefined && /\/(?:job|employer|car|computer|studies)$/.test(meaning.slot) && ADDS.test(quote))
    return { ...statement, meaning: { ...meaning, single: false } };
  const rival = earlier.find((one) => one.meaning?.slot === meaning?.slot && one.meaning?.value !== meaning?.value);
  if (meaning === undefined || rival === undefined) return statement;
  if (meaning.slot === 'me/name' && fact.startsWith('I go by'))
    return { ...statement, meaning: { ...meaning, slot: 'me/nickname' } };
  const several = /\/(?:job|origin|studies|computer|car)$/.test(meaning.slot) && quote.includes(rival.quote);
  return several ? { ...statement, meaning: { ...meaning, single: false } } : statement;
}

/** Of two statements that repeat or contradict each other, the later stands. */
export function replaces({ meaning: later }: Statement, { meaning: earlier }: Statement): boolean {
  return later !== undefined && later.slot === earlier?.slot && (later.single || later.value === earlier.value);
}

/** "I have a therapist" adds nothing to her name. */
function isImplied({ meaning }: Statement, others: Statement[]): boolean {
  if (meaning?.value !== 'some' || !meaning.slot.endsWith('/count')) return false;
  return others.some((one) => one.meaning?.slot === meaning.slot.replace(/count$/, 'name'));
}

/** What a message says about its author that will still be true tomorrow, and what it says is true no longer. */
export function readMessage(message: string): MessageReading {
  if (!mayBePersonal(typedPart(message))) return { statements: [], retractions: [], missed: [] };
  const { statements, retractions, leftovers } = readSentences(message, ownSentences(message), false);
  const settled = statements.map((statement, index) => besideEarlier(statement, statements.slice(0, index)));
  const standing = settled.filter(
    (statement, index) =>
      !settled.slice(index + 1).some((later) => replaces(later, statement)) &&
      !isImplied(statement, settled) &&
      !isOutlived(statement, retractions, message),
  );
  return {
    statements: standing,
    retractions: harmlessTo(standing, [...retractions, ...standing.flatMap(displacedBy)]),
    missed: [...new Set(leftovers.map(({ sentence }) => sentence))].slice(0, MOST_MISSED),
  };
}
