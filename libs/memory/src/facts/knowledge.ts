import { createHash } from 'node:crypto';
import { DomainError, hasCode, notFound } from '@edgeai/errors';
import { mapPage, type Page, type UserId } from '@edgeai/schemas';
import { readFact } from '@edgeai/statements';
import type { Origin } from '@edgeai/store';
import type { Learner } from '../learning/learner';
import type { Beliefs } from './beliefs';
import type { Fact, FactChanges, FactQuery, NewFact } from './fact';
import type { Facts, Held } from './facts';
import type { Forgetting } from './forgetting';
import { isStale, nowAfter, withEvent } from './history';
import { presented, type StoredFact } from './stored-fact';

function given<Fields extends object>(fields: Fields): Partial<Fields> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<Fields>;
}

function reworded({ history }: StoredFact, fact: string): Partial<StoredFact> {
  const { at } = nowAfter(history);
  const { meaning } = readFact(fact);
  return {
    fact,
    meaning,
    confidence: 1,
    rewordedAt: at,
    history: withEvent(history, { type: 'stated', quote: fact, at }),
  };
}

/** Facts as the API shows and changes them. */
export class Knowledge {
  constructor(
    private readonly facts: Facts,
    private readonly beliefs: Beliefs,
    private readonly forgetting: Forgetting,
    private readonly learner: Learner,
  ) {}

  /** Newest first. */
  async list(userId: UserId, { stale, verified, category, ...page }: FactQuery): Promise<Page<Fact>> {
    const where = given({ category, verified: verified === undefined ? undefined : Number(verified) });
    const query = { ...page, where, orderBy: stale ? 'createdAt' : 'currentSince', descending: true } as const;
    return mapPage(await this.facts.collection.find(userId, query), presented);
  }

  async get(userId: UserId, id: string): Promise<Fact> {
    return presented(await this.require(userId, id));
  }

  /** A fact that the user has already is stated again. */
  async create(userId: UserId, { fact, category, confidence, ...standing }: NewFact, origin?: Origin): Promise<Fact> {
    const statement = { ...readFact(fact), ...given({ category, confidence }) };
    const key = origin && createHash('sha256').update(origin.key).digest('base64');
    return presented((await this.beliefs.state(userId, statement, { at: Date.now(), key }, given(standing))).held);
  }

  /** Setting `verified`, or taking `stale` off, confirms the fact. */
  async update(userId: UserId, id: string, changes: FactChanges): Promise<Fact> {
    const before = await this.require(userId, id);
    const { history, verified: wasVerified } = before.document;
    const { fact, category, confidence, relevanceScore, verified, stale } = changes;
    if (fact !== undefined && fact !== before.document.fact) await this.reword(userId, before, fact);
    else if (stale === false && isStale(history)) await this.beliefs.confirm(userId, id, nowAfter(history));
    else if (verified && !wasVerified && !isStale(history)) await this.beliefs.confirm(userId, id, nowAfter(history));

    // A value that was only sent back as it was read must not undo what a confirmation has just raised.
    const raised = { confidence, relevanceScore };
    for (const name of ['confidence', 'relevanceScore'] as const) {
      if (raised[name] === before.document[name]) raised[name] = undefined;
    }
    const fields = { ...given({ ...raised, category, verified }), lastUsedAt: Date.now() };
    const after = await this.facts.change(userId, id, () => fields);
    if (after && stale && !isStale(history)) await this.beliefs.retire(userId, after, nowAfter(after.document.history));
    return this.get(userId, id);
  }

  async confirm(userId: UserId, id: string): Promise<Fact> {
    await this.beliefs.confirm(userId, id, nowAfter((await this.require(userId, id)).document.history));
    return this.get(userId, id);
  }

  async delete(userId: UserId, id: string): Promise<void> {
    // A message that waits to be learned from would bring the fact back.
    await this.learner.catchUp(userId);
    const { fact } = (await this.require(userId, id)).document;
    await this.forgetting.forgetTurns(userId, await this.forgetting.lessonsAbout(userId, fact));
    await this.forgetting.forget(userId, [id]);
  }

  private async reword(userId: UserId, before: Held, fact: string): Promise<void> {
    try {
      const after = await this.facts.change(userId, before.id, (current) => reworded(current, fact));
      await this.beliefs.outdateSources(userId, before);
      await this.beliefs.settle(userId, after?.document.meaning?.slot);
    } catch (cause) {
      if (!hasCode(cause, 'duplicate')) throw cause;
      throw new DomainError('duplicate', 'Another fact says this already; it may be a stale one.', { cause });
    }
  }

  private async require(userId: UserId, id: string): Promise<Held> {
    const held = await this.facts.collection.get(userId, id);
    if (!held) throw notFound('fact');
    return held;
  }
}
