import type { UserId } from '@edgeai/schemas';
import type { Collection, Store, Stored } from '@edgeai/store';

/** What upkeep keeps of one user from run to run. */
export interface Entry {
  /** When each unverified fact was due to expire. The database deletes it then, and tells nobody. */
  expiries: Record<string, number>;
  /** Conversations that were finished after this count towards the user's next run. */
  countedTo: number;
}

const ID = 'ledger';
const BLANK: Entry = { expiries: {}, countedTo: 0 };

export class Ledger {
  private readonly collection: Collection<Entry, never>;

  constructor(store: Store) {
    this.collection = store.collection({ name: 'upkeep', keys: {}, indexes: [] });
  }

  /** `write` is false when another run has written since this read. */
  async open(userId: UserId): Promise<{ entry: Entry; write: (changes: Partial<Entry>) => Promise<boolean> }> {
    const stored = await this.collection.get(userId, ID);
    const entry = stored?.document ?? BLANK;
    const put = (next: Entry): Promise<Stored<Entry> | undefined> =>
      stored ? this.collection.replace(userId, stored, next) : this.collection.insert(userId, ID, next);
    return { entry, write: async (changes) => (await put({ ...entry, ...changes })) !== undefined };
  }
}
