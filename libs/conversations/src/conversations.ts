import { notFound } from '@edgeai/errors';
import { excerpt, mapPage, type Page, type PageQuery, type UserId } from '@edgeai/schemas';
import type { Collection, Store, Stored } from '@edgeai/store';
import type { Conversation } from './conversation';

interface Thread {
  title: string;
  createdAt: number;
  updatedAt: number;
}

const TITLE_CHARACTERS = 80;

function presented({ id, document: { title, createdAt, updatedAt } }: Stored<Thread>): Conversation {
  const times = { createdAt: new Date(createdAt).toISOString(), updatedAt: new Date(updatedAt).toISOString() };
  return { id, conversationId: id, title, ...times };
}

export class Conversations {
  private readonly collection: Collection<Thread, 'updatedAt'>;

  constructor(store: Store) {
    this.collection = store.collection({
      name: 'conversations',
      keys: { updatedAt: { kind: 'number', of: ({ updatedAt }) => updatedAt } },
      indexes: [{ keys: ['updatedAt'] }],
    });
  }

  /** Gives the time of the first turn. Beginning a conversation that exists changes nothing. */
  async begin(userId: UserId, id: string, firstMessage: string): Promise<number> {
    const now = Date.now();
    const title = excerpt(firstMessage, TITLE_CHARACTERS);
    await this.collection.insert(userId, id, { title, createdAt: now, updatedAt: now });
    return now;
  }

  /** Gives the time of the next turn: after the last one, even if this replica's clock is behind. */
  async extend(userId: UserId, id: string): Promise<number> {
    const current = await this.require(userId, id);
    const updatedAt = Math.max(Date.now(), current.document.updatedAt + 1);
    // Losing this race is fine, as the winner has just moved the time forward.
    await this.collection.replace(userId, current, { ...current.document, updatedAt });
    return updatedAt;
  }

  async exists(userId: UserId, id: string): Promise<boolean> {
    return (await this.collection.get(userId, id)) !== undefined;
  }

  async get(userId: UserId, id: string): Promise<Conversation> {
    return presented(await this.require(userId, id));
  }

  /** Most recently used first. */
  async list(userId: UserId, page: PageQuery): Promise<Page<Conversation>> {
    return mapPage(await this.collection.find(userId, { ...page, orderBy: 'updatedAt', descending: true }), presented);
  }

  async delete(userId: UserId, id: string): Promise<void> {
    await this.collection.delete(userId, id);
  }

  private async require(userId: UserId, id: string): Promise<Stored<Thread>> {
    const stored = await this.collection.get(userId, id);
    if (!stored) throw notFound('conversation');
    return stored;
  }
}
