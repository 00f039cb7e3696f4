import { searchTerms, type UserId } from '@edgeai/schemas';
import type { Question } from '@edgeai/statements';
import type { Fact } from '../facts/fact';
import type { Facts, Held } from '../facts/facts';
import { isStale } from '../facts/history';
import { presented } from '../facts/stored-fact';
import type { Learner } from '../learning/learner';
import { factsMeant } from './facts-meant';

interface Need {
  message: string;
  /** Gives the ids of matching facts, best first. It is asked only when there is a choice to make. */
  search: (limit: number) => Promise<string[]>;
  /** Whether facts that do not match take up the places that are left. */
  fill: boolean;
}

function byStanding({ document: one }: Held, { document: other }: Held): number {
  return (
    Number(other.verified) - Number(one.verified) ||
    other.relevanceScore - one.relevanceScore ||
    other.createdAt - one.createdAt
  );
}

/** Chooses the facts for a prompt. Using a fact keeps it from expiring, and never raises its score. */
export class Recall {
  constructor(
    private readonly facts: Facts,
    private readonly learner: Learner,
    private readonly limit: number,
  ) {}

  /** What the user said a moment ago counts, although its conversation has not come to rest. */
  async answering(userId: UserId, question: Question): Promise<Fact[]> {
    await this.learner.catchUp(userId);
    return factsMeant.byQuestion((await this.facts.current(userId)).sort(byStanding), question);
  }

  async choose(userId: UserId, { message, search, fill }: Need): Promise<Fact[]> {
    const current = this.limit > 0 ? await this.facts.current(userId) : [];
    if (current.length === 0) return [];
    const found = fill && current.length <= this.limit ? [] : await search(this.limit);
    // Words are compared here as well, for facts that are not yet indexed and for when search is down.
    const asked = searchTerms(message);
    const worded = current
      .map((held) => ({ held, shared: searchTerms(held.document.fact).filter((term) => asked.includes(term)).length }))
      .filter(({ shared }) => fill || shared > asked.length / 2)
      .sort((one, other) => other.shared - one.shared || byStanding(one.held, other.held));
    const ranked = new Set([
      ...found.flatMap((id) => current.filter((held) => held.id === id)),
      ...worded.map(({ held }) => held),
    ]);
    return [...ranked].slice(0, this.limit).map(presented);
  }

  /** Gives the facts as they then stand, without any that were forgotten or became stale meanwhile. */
  async use(userId: UserId, facts: readonly { id: string }[]): Promise<Fact[]> {
    const used = await Promise.all(
      facts.map(({ id }) => this.facts.change(userId, id, ({ updatedAt }) => ({ updatedAt, lastUsedAt: Date.now() }))),
    );
    return used.flatMap((held) => (held && !isStale(held.document.history) ? [presented(held)] : []));
  }
}
