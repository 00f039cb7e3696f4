import { randomUUID } from 'node:crypto';
import type { UserId } from '@edgeai/schemas';
import type { Collection, Stored } from './collection';
import type { CollectionDefinition } from './collection-definition';

/** Says that these records may not exist, in which case whatever was derived from them has to go too. */
export interface RemovalNote {
  collection: string;
  ids: string[];
  dueAt: number;
}

export type RemovalNotes = Collection<RemovalNote, 'collection' | 'dueAt'>;

export const removalNotes: CollectionDefinition<RemovalNote, 'collection' | 'dueAt'> = {
  name: 'removals',
  keys: {
    collection: { kind: 'id', of: ({ collection }) => collection },
    dueAt: { kind: 'number', of: ({ dueAt }) => dueAt },
  },
  indexes: [{ keys: ['collection', 'dueAt'] }, { keys: ['collection', 'dueAt'], acrossUsers: true }],
};

/** By then, the work that a note was written ahead of has ended one way or the other. */
const GRACE_MILLISECONDS = 10 * 60_000;

/** The notes of one collection. A deleted record can carry no mark, so a note is written before it goes. */
export class Removals {
  constructor(
    private readonly notes: RemovalNotes,
    private readonly collection: string,
    private readonly announce: (userId: UserId) => void,
  ) {}

  /** For work after which the records may be gone, or may never have come to exist. */
  async around<Result>(userId: UserId, ids: string[], work: () => Promise<Result>): Promise<Result> {
    const id = randomUUID();
    const note = { collection: this.collection, ids, dueAt: Date.now() + GRACE_MILLISECONDS };
    await this.notes.insert(userId, id, note);
    const result = await work();
    await this.notes.replace(userId, { id, version: 1, document: note }, { ...note, dueAt: 0 });
    this.announce(userId);
    return result;
  }

  /** For records that were found to be missing. */
  async report(userId: UserId, ids: string[]): Promise<void> {
    await this.notes.insert(userId, randomUUID(), { collection: this.collection, ids, dueAt: 0 });
    this.announce(userId);
  }

  async due(userId: UserId, limit: number): Promise<Stored<RemovalNote>[]> {
    return (await this.notes.find(userId, { where: this.dueNow(), orderBy: 'dueAt', limit })).items;
  }

  async dismiss(userId: UserId, id: string): Promise<void> {
    await this.notes.delete(userId, id);
  }

  countDue(userId: UserId): Promise<number> {
    return this.notes.count(userId, this.dueNow());
  }

  locateDue(): AsyncIterable<{ userId: UserId }> {
    return this.notes.locate('dueAt', this.dueNow());
  }

  private dueNow(): { collection: string; dueAt: { lte: number } } {
    return { collection: this.collection, dueAt: { lte: Date.now() } };
  }
}
