import type { Page, PageQuery, UserId } from '@edgeai/schemas';
import { type Origin, Records, type Store } from '@edgeai/store';
import type { JournalEntry, JournalEntryChanges, JournalEntryFields, NewJournalEntry } from './journal-entry';

export class Journal {
  private readonly records: Records<JournalEntryFields, 'writtenAt'>;

  constructor(store: Store) {
    this.records = new Records(store, 'journal entry', {
      name: 'journal',
      keys: { writtenAt: { kind: 'number', of: ({ writtenAt }) => Date.parse(writtenAt) } },
      indexes: [{ keys: ['writtenAt'] }],
    });
  }

  create(userId: UserId, { text, writtenAt }: NewJournalEntry, origin?: Origin): Promise<JournalEntry> {
    return this.records.create(userId, { text, writtenAt: writtenAt ?? new Date().toISOString() }, origin);
  }

  get(userId: UserId, id: string): Promise<JournalEntry> {
    return this.records.get(userId, id);
  }

  update(userId: UserId, id: string, changes: JournalEntryChanges): Promise<JournalEntry> {
    return this.records.update(userId, id, () => changes);
  }

  delete(userId: UserId, id: string): Promise<void> {
    return this.records.delete(userId, id);
  }

  /** Newest first. */
  list(userId: UserId, page: PageQuery): Promise<Page<JournalEntry>> {
    return this.records.find(userId, { ...page, orderBy: 'writtenAt', descending: true });
  }
}
