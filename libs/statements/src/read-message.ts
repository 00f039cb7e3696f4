import { readSentences } from './grammar/read-sentences';
import type { Retraction, Statement } from './statement';
import { ownSentences } from './text/own-sentences';

export interface MessageReading {
  statements: Statement[];
  retractions: Retraction[];
  /** Sentences that look as if they state something lasting, but that no rule understood. */
  missed: string[];
}

const MOST_MISSED = 3;

/** Of two statements that repeat or contradict each other, the later stands. */
function replaces({ meaning: later }: Statement, { meaning: earlier }: Statement): boolean {
  return later !== undefined && later.slot === earlier?.slot && (later.single || later.value === earlier.value);
}

/** What a message says about its author that will still be true tomorrow, and what it says is true no longer. */
export function readMessage(message: string): MessageReading {
  const { statements, retractions, leftovers } = readSentences(message, ownSentences(message), false);
  const standing = statements.filter(
    (statement, index) => !statements.slice(index + 1).some((later) => replaces(later, statement)),
  );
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
