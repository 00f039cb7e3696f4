import { MAX_PAGE_SIZE, type Page, searchTerms, type UserId, wordsOf } from '@edgeai/schemas';
import { FollowedRecords, type Origin, type Store, type Where } from '@edgeai/store';
import { browse, type Stretch } from './browse';
import type { Connection, ConnectionChanges, ConnectionFields, ConnectionQuery, NewConnection } from './connection';
import { nameTerms } from './full-names';
import { matcherOf } from './matcher-of';

type Key = 'createdAt' | 'contactedAt' | 'quietSince' | 'dueAt' | 'names' | 'company' | 'categories' | 'birthday';
type Dated = Pick<Connection, 'lastContactAt' | 'createdAt' | 'cadenceDays'>;

const DAY_MILLISECONDS = 86_400_000;
const BROWSED_AT_ONCE = 200;
const LEGAL_FORMS = new Set(['the', 'inc', 'ltd', 'llc', 'gmbh', 'corp', 'co', 'plc']);

const unset = {
  emails: [],
  phones: [],
  company: null,
  category: null,
  birthday: null,
  notes: null,
  lastContactAt: null,
  cadenceDays: null,
  uid: null,
};

/** Someone never contacted counts from the day they were added, so a new entry does not head the stale list. */
function quietSince({ lastContactAt, createdAt }: Dated): number {
  return Date.parse(lastContactAt ?? createdAt);
}

/** When the user means to be in touch again, if they have set a cadence. */
export function dueAt(connection: Dated): number | null {
  return connection.cadenceDays === null ? null : quietSince(connection) + connection.cadenceDays * DAY_MILLISECONDS;
}

function companyWords(company: string): string[] {
  return wordsOf(company).filter((word) => !LEGAL_FORMS.has(word));
}

/** "Friends" and "friend" are one category. */
function categoryTerm(category: string): string {
  return searchTerms(category).join(' ');
}

function inGroup(category: string | undefined): Where<Key> {
  return category === undefined ? {} : { categories: { all: [categoryTerm(category)] } };
}

export class Connections {
  readonly records: FollowedRecords<ConnectionFields, Key>;

  constructor(store: Store) {
    this.records = new FollowedRecords<ConnectionFields, Key>(store, 'connection', {
      name: 'connections',
      keys: {
        createdAt: { kind: 'number', of: ({ createdAt }) => Date.parse(createdAt) },
        quietSince: {
          kind: 'number',
          of: (connection) => (connection.cadenceDays === null ? quietSince(connection) : null),
        },
        contactedAt: {
          kind: 'number',
          of: ({ lastContactAt }) => (lastContactAt === null ? null : Date.parse(lastContactAt)),
        },
        dueAt: { kind: 'number', of: dueAt },
        names: { kind: 'terms', of: ({ name }) => nameTerms(name) },
        company: { kind: 'terms', of: ({ company }) => companyWords(company ?? '') },
        categories: { kind: 'terms', of: ({ category }) => category?.split(/[,;]/).map(categoryTerm) ?? [] },
        // Hashed, since a sortable day of the year would give the birthday away.
        birthday: { kind: 'terms', of: ({ birthday }) => (birthday === null ? [] : [birthday.slice(-5)]) },
      },
      indexes: [
        ...(['createdAt', 'contactedAt', 'quietSince', 'dueAt'] as const).map((key) => ({ keys: [key] })),
        ...(['names', 'company', 'categories', 'birthday'] as const).map((key) => ({
          keys: [key, 'createdAt'] as const,
        })),
      ],
      followed: ({ name, notes }) => (notes?.trim() ? JSON.stringify([name, notes]) : null),
    });
  }

  create(userId: UserId, { name, ...input }: NewConnection, origin?: Origin): Promise<Connection> {
    return this.records.create(userId, { name, ...unset, ...input }, origin);
  }

  get(userId: UserId, id: string): Promise<Connection> {
    return this.records.get(userId, id);
  }

  update(userId: UserId, id: string, changes: ConnectionChanges): Promise<Connection> {
    return this.records.update(userId, id, () => changes);
  }

  delete(userId: UserId, id: string): Promise<void> {
    return this.records.delete(userId, id);
  }

  restore(userId: UserId, connection: Connection): Promise<Connection> {
    return this.records.restore(userId, connection);
  }

  /** In the order they were added, or in that of `toReconnect`. */
  list(userId: UserId, { q = '', order, ...page }: ConnectionQuery): Promise<Page<Connection>> {
    if (q === '' && order !== 'reconnect') return this.records.find(userId, { ...page, orderBy: 'createdAt' });
    const stretch = (key: Key, valueOf: Stretch['valueOf'], where?: Where<Key>): Stretch => ({
      key,
      valueOf,
      read: (after) => this.records.find(userId, { where, orderBy: key, after, limit: BROWSED_AT_ONCE }),
    });
    const stretches =
      order === 'reconnect'
        ? [
            stretch('dueAt', (one) => dueAt(one) ?? 0, { dueAt: { lte: Date.now() } }),
            stretch('quietSince', quietSince),
          ]
        : [stretch('createdAt', ({ createdAt }) => Date.parse(createdAt))];
    return browse(stretches, matcherOf(q), page);
  }

  /** Those past their cadence, most overdue first; then those without one, stalest first. */
  async toReconnect(userId: UserId, now: number, limit: number, category?: string): Promise<Connection[]> {
    const where = inGroup(category);
    const [overdue, stale] = await Promise.all([
      this.records.find(userId, { where: { ...where, dueAt: { lte: now } }, orderBy: 'dueAt', limit }),
      this.records.find(userId, { where, orderBy: 'quietSince', limit }),
    ]);
    return [...overdue.items, ...stale.items].slice(0, limit);
  }

  /** Those whose last contact lies in a range; `to` is exclusive. */
  async lastContacted(
    userId: UserId,
    { from, to, category }: { from?: number; to: number; category?: string },
    limit: number,
    descending: boolean,
  ): Promise<Connection[]> {
    const where = { ...inGroup(category), contactedAt: { gte: from, lt: to } };
    return (await this.records.find(userId, { where, orderBy: 'contactedAt', descending, limit })).items;
  }

  /** Those whose whole name, or one word of it, is among these folded phrases. */
  withNameAmong(userId: UserId, phrases: readonly string[], limit: number): Promise<Connection[]> {
    return this.matching(userId, { names: phrases.length === 1 ? { all: phrases } : { any: phrases } }, limit);
  }

  workingAt(userId: UserId, company: string, limit: number): Promise<Connection[]> {
    return this.matching(userId, { company: { all: companyWords(company) } }, limit);
  }

  inCategory(userId: UserId, category: string, limit: number): Promise<Connection[]> {
    return this.matching(userId, inGroup(category), limit);
  }

  /** Each day is `MM-DD`. */
  bornOn(userId: UserId, days: readonly string[]): Promise<Connection[]> {
    return this.matching(userId, { birthday: { any: days } }, MAX_PAGE_SIZE);
  }

  count(userId: UserId, category?: string): Promise<number> {
    return this.records.collection.count(
      userId,
      category === undefined ? {} : { categories: { any: [categoryTerm(category)] } },
    );
  }

  private async matching(userId: UserId, where: Where<Key>, limit: number): Promise<Connection[]> {
    return (await this.records.find(userId, { where, orderBy: 'createdAt', limit })).items;
  }
}
