import { fold, MAX_PAGE_SIZE, type Page, type PageQuery, type UserId } from '@edgeai/schemas';
import { type Origin, Records, type Store } from '@edgeai/store';
import type { Connection, ConnectionChanges, ConnectionFields, NewConnection } from './connection';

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
export function quietSince({ lastContactAt, createdAt }: Pick<Connection, 'lastContactAt' | 'createdAt'>): number {
  return Date.parse(lastContactAt ?? createdAt);
}

export class Connections {
  private readonly records: Records<ConnectionFields, 'createdAt' | 'quietSince' | 'name'>;

  constructor(store: Store) {
    this.records = new Records(store, 'connection', {
      name: 'connections',
      keys: {
        createdAt: { kind: 'number', of: ({ createdAt }) => Date.parse(createdAt) },
        quietSince: { kind: 'number', of: (connection) => quietSince(connection) },
        name: { kind: 'text', of: ({ name }) => fold(name) },
      },
      indexes: [{ keys: ['createdAt'] }, { keys: ['quietSince'] }, { keys: ['name', 'createdAt'] }],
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

  /** In the order they were added. */
  list(userId: UserId, page: PageQuery): Promise<Page<Connection>> {
    return this.records.find(userId, { ...page, orderBy: 'createdAt' });
  }

  async stalest(userId: UserId, limit: number): Promise<Connection[]> {
    return (await this.records.find(userId, { orderBy: 'quietSince', limit })).items;
  }

  async named(userId: UserId, name: string): Promise<Connection[]> {
    const where = { name: fold(name) };
    return (await this.records.find(userId, { where, orderBy: 'createdAt', limit: MAX_PAGE_SIZE })).items;
  }
}
