import { type Connections, surelyMentioned } from '@edgeai/people';
import { type Page, type PageQuery, searchTerms, type UserId } from '@edgeai/schemas';
import { FollowedRecords, type Origin, type Store, type Where } from '@edgeai/store';
import type { JournalEntry, JournalEntryChanges, JournalEntryFields, NewJournalEntry } from './journal-entry';

export interface JournalFilter {
  /** Milliseconds since the epoch; `to` is exclusive. */
  from?: number;
  to?: number;
  /** An entry must have all of these words. */
  words?: string;
  /** The id of a connection that an entry must be linked to. */
  mentioning?: string;
  oldestFirst?: boolean;
}

const SITTING_MILLISECONDS = 6 * 3_600_000;

/** No word has this form. */
function linkTerm(connectionId: string): string {
  return `@${connectionId}`;
}

function whereOf({ from, to, words = '', mentioning }: JournalFilter): Where<'writtenAt' | 'terms'> {
  // The store reads the first term's matches, and a longer word is usually a rarer one.
  const terms = searchTerms(words).sort((one, other) => other.length - one.length);
  const all = mentioning === undefined ? terms : [linkTerm(mentioning), ...terms];
  return { writtenAt: { gte: from, lt: to }, ...(all.length > 0 && { terms: { all } }) };
}

export class Journal {
  readonly records: FollowedRecords<JournalEntryFields, 'writtenAt' | 'terms'>;

  constructor(
    store: Store,
    private readonly connections: Connections,
  ) {
    this.records = new FollowedRecords(store, 'journal entry', {
      name: 'journal',
      keys: {
        writtenAt: { kind: 'number', of: ({ writtenAt }) => Date.parse(writtenAt) },
        terms: { kind: 'terms', of: ({ text, mentions }) => [...searchTerms(text), ...mentions.map(linkTerm)] },
      },
      indexes: [{ keys: ['writtenAt'] }, { keys: ['terms', 'writtenAt'] }],
      followed: ({ text }) => text,
    });
  }

  async create(userId: UserId, input: NewJournalEntry, origin?: Origin): Promise<JournalEntry> {
    const { text, writtenAt = new Date().toISOString(), mentions = await this.linked(userId, text) } = input;
    return this.records.create(userId, { text, writtenAt, mentions }, origin);
  }

  get(userId: UserId, id: string): Promise<JournalEntry> {
    return this.records.get(userId, id);
  }

  /** A new text is linked afresh, unless the links are changed with it. */
  async update(userId: UserId, id: string, changes: JournalEntryChanges): Promise<JournalEntry> {
    const found = changes.text === undefined ? [] : await this.linked(userId, changes.text);
    return this.records.update(userId, id, ({ text, mentions }) => {
      const relink = (changes.text ?? text) !== text && String(changes.mentions ?? mentions) === String(mentions);
      return relink ? { ...changes, mentions: found } : changes;
    });
  }

  delete(userId: UserId, id: string): Promise<void> {
    return this.records.delete(userId, id);
  }

  restore(userId: UserId, entry: JournalEntry): Promise<JournalEntry> {
    return this.records.restore(userId, entry);
  }

  /** Newest first. */
  list(userId: UserId, page: PageQuery): Promise<Page<JournalEntry>> {
    return this.records.find(userId, { ...page, orderBy: 'writtenAt', descending: true });
  }

  /** Newest first, unless the filter says otherwise. */
  async search(userId: UserId, filter: JournalFilter, limit: number): Promise<JournalEntry[]> {
    const query = { where: whereOf(filter), orderBy: 'writtenAt', descending: !filter.oldestFirst, limit } as const;
    return (await this.records.find(userId, query)).items;
  }

  /** The ids of the entries written just before this one and just after it, nearest first. */
  sameSitting(
    userId: UserId,
    { id, writtenAt }: Pick<JournalEntry, 'id' | 'writtenAt'>,
    limit: number,
  ): Promise<[string[], string[]]> {
    const value = Date.parse(writtenAt);
    const where = { writtenAt: { gte: value - SITTING_MILLISECONDS, lte: value + SITTING_MILLISECONDS } };
    const side = async (descending: boolean): Promise<string[]> => {
      const { items } = await this.records.find(userId, {
        where,
        orderBy: 'writtenAt',
        descending,
        after: { value, id },
        limit,
      });
      return items.map((entry) => entry.id);
    };
    return Promise.all([side(true), side(false)]);
  }

  count(userId: UserId, filter: JournalFilter): Promise<number> {
    return this.records.collection.count(userId, whereOf(filter));
  }

  private async linked(userId: UserId, text: string): Promise<string[]> {
    return (await surelyMentioned(this.connections, userId, text)).map(({ id }) => id);
  }
}
