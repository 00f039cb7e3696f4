import { readSentences } from './grammar/read-sentences';
import type { Retraction, Statement } from './statement';
import { ownSentences } from './text/own-sentences';
import { PARTNERS } from './words/relations';

export interface MessageReading {
  statements: Statement[];
  retractions: Retraction[];
  /** Sentences that look as if they state something lasting, but that no rule understood. */
  missed: string[];
}

const MOST_MISSED = 3;

/** "I am a student and a barista", "my name is Robert but I go by Bob": said in one breath, both are true. */
function besideEarlier(statement: Statement, earlier: Statement[]): Statement {
  const { meaning, quote, fact } = statement;
  const rival = earlier.find((one) => one.meaning?.slot === meaning?.slot && one.meaning?.value !== meaning?.value);
  if (meaning === undefined || rival === undefined) return statement;
  if (meaning.slot === 'me/name' && fact.startsWith('I go by'))
    return { ...statement, meaning: { ...meaning, slot: 'me/nickname' } };
  const several = /\/(?:job|origin|studies|computer|car)$/.test(meaning.slot) && quote.includes(rival.quote);
  return several ? { ...statement, meaning: { ...meaning, single: false } } : statement;
}

/** Of two statements that repeat or contradict each other, the later stands. */
function replaces({ meaning: later }: Statement, { meaning: earlier }: Statement): boolean {
  return later !== undefined && later.slot === earlier?.slot && (later.single || later.value === earlier.value);
}

/** What a message says about its author that will still be true tomorrow, and what it says is true no longer. */
export function readMessage(message: string): MessageReading {
  const { statements, retractions, leftovers } = readSentences(message, ownSentences(message), false);
  const settled = statements.map((statement, index) => besideEarlier(statement, statements.slice(0, index)));
  const standing = settled.filter(
    (statement, index) => !settled.slice(index + 1).some((later) => replaces(later, statement)),
  );
  // Whoever names a partner is no longer single.
  const partnered = standing.find(({ meaning }) =>
    PARTNERS.some((kind) => meaning?.slot === `${kind}/name` || meaning?.slot === `${kind}/count`),
  );
  if (partnered !== undefined) retractions.push({ slot: 'me/status', value: 'single', quote: partnered.quote });
  // A retraction never touches a statement of the same message, so the two can be applied in either order.
  const harmless = retractions.filter(
    ({ slot, value }) =>
      !standing.some(({ meaning }) => meaning?.slot === slot && (value ?? meaning.value) === meaning.value),
  );
  return {
    statements: standing,
    retractions: [
      ...new Map(harmless.map((retraction) => [`${retraction.slot}=${retraction.value ?? ''}`, retraction])).values(),
    ],
    missed: [...new Set(leftovers.map(({ sentence }) => sentence))].slice(0, MOST_MISSED),
  };
}
