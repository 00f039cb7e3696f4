import type { Intent } from '@edgeai/schemas';
import type { Exchange } from './respond';
import type { Turn } from './turn';

const UNCLASSIFIED: Intent = { type: 'general', subtype: 'question', tier: 'rules', confidence: 1 };

export function memoOf({ ending }: Turn): unknown {
  return ending?.status === 'done' ? ending.memo : undefined;
}

/** Of a chat that a client brought along from elsewhere. */
export function exchangesOf(chat: readonly Pick<Exchange, 'message' | 'reply'>[]): Exchange[] {
  return chat.map((said) => ({ ...said, intent: UNCLASSIFIED }));
}

function broughtBy({ options }: Turn): Exchange[] {
  return exchangesOf(options?.earlier ?? []);
}

function exchangeOf(turn: Turn): Exchange[] {
  const { id: turnId, message, ending, options, withheld } = turn;
  const { intent, text } = ending?.transcript ?? {};
  if (!intent || !text) return [];
  const hadSources = ending?.status === 'done' && ending.details.sources.length > 0;
  const marks = { hadSources, hadImages: options?.images !== undefined, isForgotten: withheld === 'forgotten' };
  return [{ turnId, message, reply: text, intent, ...marks, memo: memoOf(turn) }];
}

/** The last `count` exchanges before a turn, oldest first. */
export function historyOf(turn: Turn, earlier: readonly Turn[], count: number): Exchange[] {
  return [...earlier.flatMap((each) => [...broughtBy(each), ...exchangeOf(each)]), ...broughtBy(turn)].slice(-count);
}
