import { intentTypeSchema, isFunctionWord, wordsOf } from '@edgeai/schemas';
import type { Example } from './example';
import type { Random } from '../random';

const OPENERS = [
  'hi, ',
  'hey ',
  'hello, ',
  'ok ',
  'um ',
  'so ',
  'good morning, ',
  'thanks. ',
  'oh ',
  'actually ',
  'right, ',
  'great, thanks! ',
  'hey edgeai ',
  'sorry, ',
  'quick one: ',
  'btw ',
];
const CLOSERS = [' please', ', thanks', ' pls', ', thank you', ' thx'];
const ASKS =
  /^(who|what|when|where|which|why|how|is|are|am|do|does|did|have i|has|can|could|should|would|will|any)(s|'s)?\b/i;
const ALSO_NAMES = new Set(
  'will may mark bill june april august paris grace hope rose pat sue jordan georgia'.split(' '),
);

function misspelt(text: string, names: readonly string[], random: Random): string {
  const words = [...text.matchAll(/[a-z]{4,}/gi)].filter(([word]) => !names.join(' ').includes(word.toLowerCase()));
  if (words.length === 0) return text;
  const word = random.pick(words);
  const at = word.index + 1 + random.below(word[0].length - 2);
  const [first, second] = [text.charAt(at), text.charAt(at + 1)];
  return text.slice(0, at) + random.pick([second + first, second, first + first + second]) + text.slice(at + 2);
}

/** Words that only happen to be a connection's name, so that a known name never decides alone. */
function coincidences(text: string, random: Random): string[] {
  const words = wordsOf(text);
  const content = words.slice(1).filter((word) => !isFunctionWord(word));
  const listed = words.filter((word) => ALSO_NAMES.has(word) && random.chance(0.5));
  return content.length > 2 && random.chance(0.15) ? [...listed, random.pick(content)] : listed;
}

/** The same request as somebody else might type it, at another point of a conversation. */
export function vary(example: Example, random: Random): Example {
  const names = example.names ?? [];
  let { text } = example;
  if (ASKS.test(text) && !/[?.!]$/.test(text) && random.chance(0.6)) text += '?';
  if (random.chance(0.25)) text = misspelt(text, names, random);
  if (random.chance(0.15)) text = text.replaceAll("'", '');
  if (random.chance(0.3)) text = text.toLowerCase();
  if (example.intent !== 'chitchat') {
    if (!text.endsWith('?') && random.chance(0.08)) text += random.pick(CLOSERS);
    if (random.chance(0.15)) text = random.pick(OPENERS) + text;
  }
  return {
    ...example,
    text,
    names: [...names, ...coincidences(example.text, random)],
    previous: example.previous ?? (random.chance(0.5) ? random.pick(intentTypeSchema.options) : undefined),
    source: 'variant',
  };
}
