import type { IntentType } from '@edgeai/schemas';
import { withoutCourtesies } from '../courtesies';
import { type Features, featuresFrom, letterRuns } from './features';
import { type Token, tokensOf } from './tokens-of';

export interface Clues {
  /** The intent of the conversation's last turn. */
  previous?: IntentType;
  /** The user's own connections that the message mentions, folded: "maya chen" or "maya". */
  names?: readonly string[];
}

const CONTINUES = /^(and|but|also|what about|how about|what else|anything else|more|same)\b/;
const FRAGMENT_WORDS = 3;

/** "Maya Chen" and "Maya" are both one name. */
function shapesOf(tokens: readonly Token[]): string[] {
  return tokens.map(({ shape }) => shape).filter((shape, index, all) => shape !== '<name>' || all[index - 1] !== shape);
}

function pairsOf(words: readonly string[]): string[] {
  return ['^', ...words].map((word, index) => `${word} ${words[index] ?? '$'}`);
}

/** What the classifier sees of a message. A change here needs `npm run train:router`. */
export function intentFeatures(text: string, { previous, names }: Clues): Features {
  const tokens = tokensOf(text, names);
  const words = tokens.map(({ word }) => word);
  const shapes = shapesOf(tokens);

  // English says at its start whether it asks, orders or tells, so the opening is paired with every later word.
  const request = shapesOf(tokensOf(withoutCourtesies(text), names));
  const [first = '', second = '$', third = '$'] = request;
  const frame = [
    'bias',
    `1:${first}`,
    `2:${first} ${second}`,
    `3:${first} ${second} ${third}`,
    `last:${request.at(-1) ?? ''}`,
    `size:${Math.round(2 * Math.log2(request.length + 1))}`,
  ];
  if (/[?？]\s*$/.test(text)) frame.push(/\b(can|could|would|will) (you|u)\b/i.test(text) ? 'polite?' : '?');
  if (previous && CONTINUES.test(request.join(' '))) frame.push(`continues:${previous}`, `${previous}:${first}`);
  else if (previous && request.length <= FRAGMENT_WORDS) frame.push(`fragment:${previous}`);

  return featuresFrom(
    [[...new Set([...words, ...shapes])], 1],
    [[...new Set([...pairsOf(words), ...pairsOf(shapes)])], 1],
    [request.slice(1).map((shape) => `${first}>${shape}`), 0.6],
    [frame, 0.8],
    [
      tokens.flatMap(({ word, shape }) => (shape === '<name>' || /[\d@]/.test(word) ? [] : letterRuns(word, [3, 4]))),
      1,
    ],
  );
}
