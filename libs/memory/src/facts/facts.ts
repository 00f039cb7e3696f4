import type { UserId } from '@edgeai/schemas';
import type { Statement } from '@edgeai/statements';
import type { FollowedCollection, Store, Stored } from '@edgeai/store';
import { v7 as timeOrderedId } from 'uuid';
import { senseOf } from './sense-of';
import { type FactKey, factsCollection, hashedForm, type StoredFact } from './stored-fact';

const DAY_MILLISECONDS = 86_400_000;

export type Held = Stored<StoredFact>;

/** Stored facts. Every write sets when the fact expires. */
export class Facts {
  readonly collection: FollowedCollection<StoredFact, FactKey>;

  constructor(
    store: Store,
    readonly days: number,
  ) {
    this.collection = factsCollection(store);
  }

  expiryOf({ verified, lastUsedAt }: Pick<StoredFact, 'verified' | 'lastUsedAt'>): number | null {
    return verified ? null : Math.round(lastUsedAt + this.days * DAY_MILLISECONDS);
  }

  /** Undefined when the user has this fact already, in these words or others. */
  add(userId: UserId, fields: Omit<StoredFact, `${string}At` | 'supersedes'>): Promise<Held | undefined> {
    const now = Date.now();
    const fact = { ...fields, supersedes: [], createdAt: now, updatedAt: now, lastUsedAt: now };
    return this.collection.insert(userId, timeOrderedId(), { ...fact, expiresAt: this.expiryOf(fact) });
  }

  /** `change` gives the fields to set, or undefined to set none. It is called again if another writer got in first. */
  change(
    userId: UserId,
    id: string,
    change: (fact: StoredFact) => Partial<StoredFact> | undefined,
  ): Promise<Held | undefined> {
    return this.collection.update(userId, id, (current) => {
      const changes = change(current);
      const next = changes && { ...current, updatedAt: Date.now(), ...changes };
      return next && { ...next, expiresAt: this.expiryOf(next) };
    });
  }

  async same(userId: UserId, statement: Pick<Statement, 'fact' | 'meaning'>): Promise<Held | undefined> {
    const first = async (key: 'sense' | 'factHash', value: string): Promise<Held | undefined> =>
      (await this.collection.find(userId, { where: { [key]: value }, orderBy: key, limit: 1 })).items[0];
    return (await first('sense', senseOf(statement))) ?? first('factHash', hashedForm(statement.fact));
  }

  inSlot(userId: UserId, slot: string): Promise<Held[]> {
    return this.gather(userId, 'createdAt', { slot });
  }

  /** Oldest first. */
  current(userId: UserId): Promise<Held[]> {
    return this.gather(userId, 'currentSince');
  }

  /** Stale ones too. */
  all(userId: UserId): Promise<Held[]> {
    return this.gather(userId, 'createdAt');
  }

  private async gather(userId: UserId, orderBy: FactKey, where?: { slot: string }): Promise<Held[]> {
    const gathered: Held[] = [];
    for await (const held of this.collection.each(userId, { where, orderBy })) gathered.push(held);
    return gathered;
  }
}
