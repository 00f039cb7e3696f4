import type { Category, Meaning } from '@edgeai/statements';
import type { FollowedCollection, Store, Stored } from '@edgeai/store';
import type { Fact } from './fact';
import { type FactEvent, type History, isStale } from './history';
import { senseOf } from './sense-of';

export interface StoredFact {
  fact: string;
  category: Category;
  confidence: number;
  relevanceScore: number;
  verified: boolean;
  meaning?: Meaning;
  /** Whether the fact is stale, and where it came from, follow from this. */
  history: History;
  supersedes: string[];
  createdAt: number;
  updatedAt: number;
  /** When its words were last replaced. Its source is no older. */
  rewordedAt?: number;
  lastUsedAt: number;
  expiresAt: number | null;
}

export type FactKey = 'factHash' | 'sense' | 'slot' | 'category' | 'verified' | 'createdAt' | 'currentSince';

const PLAIN_WHEN_SELECTIVE: Category[] = ['preference', 'goal', 'habit'];

/** What `factHash` is the keyed hash of. */
export function hashedForm(fact: string): string {
  return fact.trim().toLowerCase();
}

export function factsCollection(store: Store): FollowedCollection<StoredFact, FactKey> {
  return store.followedCollection<StoredFact, FactKey>({
    name: 'knowledge',
    keys: {
      factHash: { kind: 'text', of: ({ fact }) => hashedForm(fact) },
      sense: { kind: 'text', of: senseOf },
      slot: { kind: 'text', of: ({ meaning }) => meaning?.slot ?? null },
      category: { kind: 'text', of: ({ category }) => category },
      verified: { kind: 'number', of: ({ verified }) => Number(verified) },
      createdAt: { kind: 'number', of: ({ createdAt }) => createdAt },
      currentSince: { kind: 'number', of: ({ history, createdAt }) => (isStale(history) ? null : createdAt) },
    },
    indexes: [
      { keys: ['factHash'], unique: true },
      { keys: ['sense'], unique: true },
      { keys: ['slot', 'createdAt'] },
      { keys: ['createdAt'] },
      { keys: ['currentSince'] },
    ],
    expiresAt: ({ expiresAt }) => expiresAt,
    plainWhenSelective: ({ category }) => PLAIN_WHEN_SELECTIVE.includes(category),
    followed: ({ fact, history }) => (isStale(history) ? null : fact),
  });
}

function instant(time: number): string {
  return new Date(time).toISOString();
}

function originOf({ at, turnId, conversationId }: FactEvent): Omit<Fact['source'], 'quote'> {
  return { at: instant(at), turnId: turnId ?? null, conversationId: conversationId ?? null };
}

function sourceOf({ fact, history, createdAt, rewordedAt = 0 }: StoredFact): Fact['source'] {
  const first = history.find(({ type, at }) => type === 'stated' && at >= rewordedAt);
  const event =
    first?.type === 'stated' ? first : ({ type: 'stated', quote: fact, at: rewordedAt || createdAt } as const);
  return { quote: event.quote, ...originOf(event) };
}

export function presented({ id, document }: Stored<StoredFact>): Fact {
  const { fact, category, confidence, relevanceScore, verified, history, supersedes, expiresAt } = document;
  const last = history.at(-1);
  return {
    id,
    fact,
    category,
    confidence,
    relevanceScore,
    verified,
    stale: isStale(history),
    source: sourceOf(document),
    history: history.map((event) => ({
      type: event.type,
      ...('quote' in event && { quote: event.quote }),
      ...originOf(event),
    })),
    supersededBy: (last?.type === 'retired' ? last.by : undefined) ?? null,
    supersedes,
    lastUsedAt: instant(document.lastUsedAt),
    expiresAt: expiresAt === null ? null : instant(expiresAt),
    createdAt: instant(document.createdAt),
    updatedAt: instant(document.updatedAt),
  };
}
