import { aboutSamePerson } from './follow-ups/about-same-person';
import { amended, familyOf } from './follow-ups/amended';
import { amendmentOf } from './follow-ups/amendment';
import { inRolePlay } from './follow-ups/in-role-play';
import { type Revision, revisions } from './follow-ups/revisions';
import { harmlessTo } from './grammar/harmless-to';
import { type MessageReading, readMessage } from './read-message';
import type { Retraction, Statement } from './statement';

/** How many earlier messages can matter. It also ends a role-play that the user left without saying so. */
const REACH = 8;
const LONGEST_AMENDMENT = 120;
const FIRST_SENTENCE = /^.+?(?:[.!?]+(?=\s|$)|$)/m;
const REPLACES =
  /\b(?:instead|I meant|correction|typo|scra(?:tch|p) that|changed my mind|change of plans?|I misspoke|new goal)\b/i;
/** A greeting, a lead-in or a laugh. More than this beside its fact, and a message may also hold a request. */
const SPARE_WORDS = 3;

function retractionsOf(statements: Statement[], quote: string): Retraction[] {
  return statements.flatMap(({ meaning }) => (meaning ? { slot: meaning.slot, value: meaning.value, quote } : []));
}

/** After "I live in Leeds. Trains to Hull?", "sorry, I meant York" is about the trains. */
function soleFactOf(message: string): Statement[] {
  const { statements } = readMessage(message);
  const last = statements.at(-1);
  if (last === undefined || message.includes('?') || statements.some(({ quote }) => quote !== last.quote)) return [];
  const spare = message.replace(last.quote, '').match(/\p{L}+/gu) ?? [];
  return spare.length <= SPARE_WORDS ? [last] : [];
}

function readAmendment(message: string, previous: string, earlierFacts: () => Statement[]): Revision | undefined {
  const quote = FIRST_SENTENCE.exec(message.slice(0, LONGEST_AMENDMENT + 1).trim())?.[0] ?? '';
  const amendment = quote.length > LONGEST_AMENDMENT || quote.endsWith('?') ? undefined : amendmentOf(quote);
  if (amendment === undefined) return undefined;
  const candidates = amendment.wrong === undefined ? soleFactOf(previous) : earlierFacts();
  for (const old of candidates.toReversed()) {
    if (amendment.right === undefined) return { old, quote };
    const replacement = amended(old, amendment);
    if (replacement !== undefined) return { old, replacement: { ...replacement, quote }, quote };
  }
  return undefined;
}

/** "I'm learning Greek instead" ends the goal of the message before, though goals otherwise stand side by side. */
function replacedBy(statement: Statement, previous: string): Retraction[] {
  const rivals = readMessage(previous).statements.filter((old) => familyOf(old) === familyOf(statement));
  return rivals.length === 1 && rivals[0]?.fact !== statement.fact ? retractionsOf(rivals, statement.quote) : [];
}

/**
 * As `readMessage`, and also what only the user's earlier messages of the conversation (oldest first) make clear:
 * "make that 35", "not any more", or that a role-play is going on.
 */
export function readInContext(message: string, earlier: readonly string[]): MessageReading {
  const recent = earlier.slice(-REACH);
  const previous = recent.at(-1);
  if (previous === undefined) return readMessage(message);
  if (inRolePlay([...recent, message])) return { statements: [], retractions: [], missed: [] };

  const reading = aboutSamePerson(message, previous) ?? readMessage(message);
  let read: Statement[] | undefined;
  const earlierFacts = (): Statement[] => (read ??= recent.flatMap((one) => readMessage(one).statements));
  const [first] = reading.statements;
  const amendment = first === undefined ? readAmendment(message, previous, earlierFacts) : undefined;
  const revised = amendment === undefined ? revisions(message, earlierFacts) : [amendment];
  const statements = first === undefined ? revised.flatMap(({ replacement }) => replacement ?? []) : reading.statements;
  const retractions = [
    ...reading.retractions,
    ...revised.flatMap(({ old, quote }) => retractionsOf([old], quote)),
    ...(first !== undefined && REPLACES.test(message) ? replacedBy(first, previous) : []),
  ];
  return { ...reading, statements, retractions: harmlessTo(statements, retractions) };
}
