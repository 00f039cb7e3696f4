import { inAnotherVoice } from './follow-ups/in-another-voice';
import { mayRevise } from './follow-ups/may-revise';
import { readAmendment, soleFactOf } from './follow-ups/read-amendment';
import { resolved } from './follow-ups/resolved';
import { isRetracted, revised } from './follow-ups/revised';
import { harmlessTo } from './grammar/harmless-to';
import { type MessageReading, readMessage, replaces } from './read-message';
import type { Statement } from './statement';
import { takesBack } from './takes-back';
import { typedPart } from './text/own-sentences';

/** How many earlier messages a correction can reach back. */
const REACH = 8;
/** How many of their facts, the latest, it is compared with. This bounds the work. */
const MOST_FACTS = 12;
/** How many of the messages are read in their own context. The rest are read alone, which costs far less. */
const REPLAYED = 3;

function readAfter(message: string, previous: string, facts: () => Statement[]): MessageReading {
  const alone = readMessage(message);
  const typed = typedPart(message);
  const revises = mayRevise(typed, alone);
  const resolution = revises ? resolved(typed, previous, facts()) : undefined;
  const { text, original } = resolution ?? { text: typed, original: String };
  const plain = resolution === undefined ? alone : readMessage(text);
  const amendment = plain.statements.length === 0 ? readAmendment(message, previous, facts) : undefined;
  if (amendment === undefined && !revises) return alone;
  const meaning = amendment?.old.meaning;
  const reading =
    amendment && meaning
      ? {
          missed: plain.missed,
          statements: amendment.replacement ? [amendment.replacement] : [],
          retractions: [...plain.retractions, { slot: meaning.slot, value: meaning.value, quote: amendment.quote }],
        }
      : revised(text, plain, facts(), () => soleFactOf(previous));
  const inMessage = <Found extends { quote: string }>(found: Found[]): Found[] =>
    found.map((one) => ({ ...one, quote: original(one.quote) })).filter(({ quote }) => message.includes(quote));
  const isRepeated = (one: Statement): boolean =>
    text !== typed && one.meaning?.slot.endsWith('/name') === true && facts().some(({ fact }) => fact === one.fact);
  const statements = inMessage(reading.statements).filter((one) => !isRepeated(one));
  return {
    statements,
    retractions: harmlessTo(statements, inMessage(reading.retractions)),
    missed: reading.missed.filter((sentence) => message.includes(sentence)),
  };
}

/** What the latest messages have told and not withdrawn. */
function standingFacts(messages: readonly string[]): Statement[] {
  let facts: Statement[] = [];
  for (let index = Math.max(0, messages.length - REACH); index < messages.length; index++) {
    const [message = '', next = ''] = messages.slice(index, index + 2);
    if (takesBack(next)) continue;
    const reading =
      facts.length === 0 || index < messages.length - REPLAYED
        ? readMessage(message)
        : readAfter(message, messages[index - 1] ?? '', () => facts);
    if (reading.statements.length > 0 && index > 0 && inAnotherVoice(messages.slice(0, index + 1))) continue;
    const kept = facts.filter(
      (old) => !isRetracted(old, reading) && !reading.statements.some((fresh) => replaces(fresh, old)),
    );
    facts = [...kept, ...reading.statements].slice(-MOST_FACTS);
  }
  return facts;
}

/**
 * As `readMessage`, and also what only the user's earlier messages of the conversation (oldest first) make clear:
 * "make that 35", "not any more", or that a role-play is going on.
 */
export function readInContext(message: string, earlier: readonly string[]): MessageReading {
  const previous = earlier.at(-1);
  if (previous === undefined) return readMessage(message);
  if (inAnotherVoice([...earlier, message])) return { statements: [], retractions: [], missed: [] };
  let facts: Statement[] | undefined;
  return readAfter(message, previous, () => (facts ??= standingFacts(earlier)));
}
