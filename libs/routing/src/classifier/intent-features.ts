import type { IntentType } from '@edgeai/schemas';
import { withoutCourtesies } from '../courtesies';
import { type Features, featuresFrom, letterRuns } from './features';
import { senseOf } from './sense-of';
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
function withoutRepeats(words: readonly string[]): string[] {
  return words.filter((word, index) => word !== words[index - 1]);
}

function pairsOf(words: readonly string[]): string[] {
  return ['^', ...words].map((word, index) => `${word} ${words[index] ?? '$'}`);
}

/** How the request opens and ends. */
function frameOf(text: string, request: readonly Token[]): string[] {
  const shapes = withoutRepeats(request.map(({ shape }) => shape));
  const [first = '', second = '$', third = '$'] = shapes;
  const frame = [
    'bias',
    `1:${first}`,
    `2:${first} ${second}`,
    `3:${first} ${second} ${third}`,
    `last:${shapes.at(-1) ?? ''}`,
    `size:${Math.round(2 * Math.log2(shapes.length + 1))}`,
  ];
  if (/[?？]\s*$/.test(text)) frame.push(/\b(can|could|would|will) (you|u)\b/i.test(text) ? 'polite?' : '?');
  return frame;
}

/** Only a message that cannot stand alone leans on the turn before. */
function linksOf(request: readonly Token[], previous: IntentType | undefined): string[] {
  if (!previous) return [];
  if (CONTINUES.test(request.map(({ word }) => word).join(' '))) return [`continues:${previous}`];
  return request.length <= FRAGMENT_WORDS ? [`fragment:${previous}`] : [];
}

/** What the classifier sees of a message. A change here needs `npm run train:router`. */
export function intentFeatures(text: string, { previous, names }: Clues, common: ReadonlySet<string>): Features {
  const tokens = tokensOf(text, names);
  const words = tokens.map(({ word }) => word);
  const shapes = withoutRepeats(tokens.map(({ shape }) => shape));
  const spelt = tokens.filter(({ word, shape }) => shape !== '<name>' && !/[\d@]/.test(word));

  const request = tokensOf(withoutCourtesies(text), names);
  const senses = withoutRepeats(request.map((token) => senseOf(token, common)));
  const classes = [...new Set(senses.filter((sense) => sense.startsWith('<')))].sort();
  const [opening = ''] = senses;

  return featuresFrom(
    [[...new Set([...words, ...shapes])], 1],
    [[...new Set([...pairsOf(words), ...pairsOf(shapes)])], 1],
    [spelt.flatMap(({ word }) => letterRuns(word, [3, 4])), 1.3],
    [frameOf(text, request), 0.8],
    [linksOf(request, previous), 2],
    [classes.map((sense) => `has:${sense}`), 1],
    [[...pairsOf(senses), opening, `^ ${senses.slice(0, 3).join(' ')}`].map((run) => `run:${run}`), 1],
    // English says at its start whether it asks, orders or tells, so the opening is paired with all that follows.
    [classes.map((sense) => `opens:${opening}${sense}`), 0.5],
    [classes.flatMap((sense, index) => classes.slice(index + 1).map((other) => sense + other)), 1],
  );
}
