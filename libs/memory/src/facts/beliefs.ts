import type { UserId } from '@edgeai/schemas';
import type { Retraction, Statement } from '@edgeai/statements';
import { MAX_RELEVANCE } from './fact';
import type { Facts, Held } from './facts';
import { type FactEvent, hasOccasion, isStale, lastAffirmed, type Occasion, withEvent } from './history';
import type { StoredFact } from './stored-fact';
import type { Withholding } from './withholding';

export type Standing = Partial<Pick<StoredFact, 'verified' | 'relevanceScore'>>;

function affirmedAt({ document }: Held): number {
  return lastAffirmed(document.history).at;
}

function byAffirmation(one: Held, other: Held): number {
  return affirmedAt(one) - affirmedAt(other) || one.id.localeCompare(other.id);
}

/** The current facts of one slot that a later, single value has replaced, and that value. */
export function contradictions(inSlot: readonly Held[]): { winner: Held; losers: Held[] } | undefined {
  const winner = inSlot
    .filter(({ document }) => document.meaning?.single)
    .sort(byAffirmation)
    .at(-1);
  if (!winner) return undefined;
  // "I am a student and a barista": a value that was said in the same breath stands.
  const isReplaced = (held: Held): boolean =>
    held.document.meaning?.single ? held !== winner : affirmedAt(held) < affirmedAt(winner);
  const losers = inSlot.filter((held) => !isStale(held.document.history) && isReplaced(held));
  return losers.length > 0 ? { winner, losers } : undefined;
}

/** What becomes of the facts when the user says something. Each step is safe to repeat, and to run twice at once. */
export class Beliefs {
  constructor(
    private readonly facts: Facts,
    private readonly withholding: Withholding,
  ) {}

  async state(
    userId: UserId,
    statement: Statement,
    occasion: Occasion,
    standing: Standing = {},
  ): Promise<{ held: Held; isNew: boolean; retired: Held[] }> {
    const { quote, ...said } = statement;
    const event: FactEvent = { type: 'stated', quote, ...occasion };
    const known = await this.facts.same(userId, statement);
    const held = known
      ? await this.affirm(userId, known.id, event, { ...standing, confidence: said.confidence })
      : await this.facts.add(userId, { ...said, relevanceScore: 1, verified: false, ...standing, history: [event] });
    if (!held) return this.state(userId, statement, occasion, standing);
    if (isStale(held.document.history)) await this.withholding.apply(userId, [occasion], 'outdated');
    const retired = await this.settle(userId, held.document.meaning?.slot);
    const settled = retired.length > 0 ? await this.facts.collection.get(userId, held.id) : held;
    return { held: settled ?? held, isNew: !known, retired };
  }

  async confirm(userId: UserId, id: string, occasion: Occasion, standing: Standing = {}): Promise<Held | undefined> {
    const held = await this.affirm(userId, id, { type: 'confirmed', ...occasion }, { ...standing, confidence: 1 });
    await this.settle(userId, held?.document.meaning?.slot);
    return held;
  }

  /** Gives the facts that it ended. */
  async retract(userId: UserId, { slot, value }: Retraction, occasion: Occasion): Promise<Held[]> {
    const ended = (await this.facts.inSlot(userId, slot)).filter(
      (held) =>
        !isStale(held.document.history) &&
        affirmedAt(held) <= occasion.at &&
        (value === undefined || value === held.document.meaning?.value),
    );
    for (const held of ended) await this.retire(userId, held, occasion);
    return ended;
  }

  /** Leaves one value in a slot that holds one, and gives those it retired. Racing writers each call it after writing. */
  async settle(userId: UserId, slot: string | undefined): Promise<Held[]> {
    const found = slot === undefined ? undefined : contradictions(await this.facts.inSlot(userId, slot));
    if (!found) return [];
    const { winner, losers } = found;
    await this.facts.change(userId, winner.id, ({ supersedes }) => ({
      supersedes: [...new Set([...supersedes, ...losers.map(({ id }) => id)])],
    }));
    for (const loser of losers) await this.retire(userId, loser, lastAffirmed(winner.document.history), winner.id);
    return losers;
  }

  /** It counts as a use, so that the fact can be audited for as long as an unused one is kept. */
  async retire(userId: UserId, held: Held, occasion: Occasion, by?: string): Promise<void> {
    await this.outdateSources(userId, held);
    await this.facts.change(userId, held.id, ({ history }) =>
      isStale(history) || lastAffirmed(history).at > occasion.at
        ? undefined
        : { history: withEvent(history, { type: 'retired', by, ...occasion }), lastUsedAt: Date.now() },
    );
  }

  outdateSources(userId: UserId, { document: { history } }: Held): Promise<void> {
    return this.withholding.apply(
      userId,
      history.filter(({ type }) => type === 'stated'),
      'outdated',
    );
  }

  private affirm(
    userId: UserId,
    id: string,
    event: FactEvent,
    { confidence, verified, relevanceScore = 0 }: Standing & { confidence: number },
  ): Promise<Held | undefined> {
    return this.facts.change(userId, id, (fact) =>
      hasOccasion(fact.history, event)
        ? undefined
        : {
            history: withEvent(fact.history, event),
            confidence: Math.max(fact.confidence, confidence),
            relevanceScore: Math.min(Math.max(fact.relevanceScore + 1, relevanceScore), MAX_RELEVANCE),
            verified: fact.verified || verified === true,
            lastUsedAt: Date.now(),
          },
    );
  }
}
