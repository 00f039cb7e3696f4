import { searchableTexts, type Turn } from '@edgeai/conversations';
import { excerpt, isQuestion, searchTerms } from '@edgeai/schemas';

const MOST_POINTS = 4;
const POINT_CHARACTERS = 160;
const READ_CHARACTERS = 4000;

function sentencesOf(text: string): string[] {
  return text
    .slice(0, READ_CHARACTERS)
    .split(/(?<=[\p{L})"'’”][.!?])\s+|(?<=[。！？])|\n+/u)
    .filter((sentence) => /\p{L}/u.test(sentence));
}

/** How much of a conversation's subject a text holds: each of its words counts once for every message that has it. */
function weigher(texts: readonly string[]): (text: string) => number {
  const counts = new Map<string, number>();
  for (const term of texts.flatMap((text) => searchTerms(text.slice(0, READ_CHARACTERS)))) {
    counts.set(term, (counts.get(term) ?? 0) + 1);
  }
  return (text) => searchTerms(text.slice(0, POINT_CHARACTERS)).reduce((sum, term) => sum + (counts.get(term) ?? 0), 0);
}

/** The text if it is short, and otherwise from its weightiest sentence on. */
function gist(text: string, weigh: (text: string) => number): string {
  if (text.length <= POINT_CHARACTERS) return excerpt(text, POINT_CHARACTERS);
  const sentences = sentencesOf(text);
  const weights = sentences.map(weigh);
  return excerpt(sentences.slice(weights.indexOf(Math.max(...weights))).join(' '), POINT_CHARACTERS);
}

/**
 * The first and last things the user brought up, the weightiest between, and the gist of the last answer. Every word
 * is the conversation's own, as a small model's summary would invent some. Empty when there were only commands.
 */
export function summarise(turns: readonly Turn[]): string {
  const talk = turns
    .filter(({ withheld }) => !withheld)
    .map((turn) => searchableTexts(turn))
    .flatMap(([message, answer]) => (message === undefined ? [] : [{ message, answer }]));
  const weigh = weigher(talk.flatMap(({ message, answer = '' }) => [message, answer]));
  const between = talk.slice(1, -1).sort((one, other) => weigh(other.message) - weigh(one.message));
  const chosen = new Set([talk[0], talk.at(-1), ...between.slice(0, MOST_POINTS - 2)]);
  const points = talk
    .filter((exchange) => chosen.has(exchange))
    .map(
      ({ message }) => `${isQuestion(message) || message.includes('?') ? 'Asked' : 'Said'}: ${gist(message, weigh)}`,
    );
  // An answer can repeat what an earlier message said.
  const answer = turns.some(({ withheld }) => withheld) ? undefined : talk.at(-1)?.answer;
  return [...new Set(points), ...(answer ? [`Answer: ${gist(answer, weigh)}`] : [])].join('\n');
}
