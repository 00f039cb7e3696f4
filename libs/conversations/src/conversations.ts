import { notFound } from '@edgeai/errors';
import { excerpt, mapPage, type Page, type PageQuery, type UserId } from '@edgeai/schemas';
import type { Collection, Store, Stored } from '@edgeai/store';
import type { Conversation } from './conversation';

interface Thread {
  title: string;
  createdAt: number;
  updatedAt: number;
  summary?: string;
  /** Whether the summary covers every turn. */
  isSummarised?: boolean;
  /** When it was first summarised. */
  finishedAt?: number;
}

const TITLE_CHARACTERS = 80;

function presented({ id, document: { title, summary, createdAt, updatedAt } }: Stored<Thread>): Conversation {
  const times = { createdAt: new Date(createdAt).toISOString(), updatedAt: new Date(updatedAt).toISOString() };
  return { id, conversationId: id, title, summary, ...times };
}

export class Conversations {
  private readonly collection: Collection<Thread, 'updatedAt' | 'restingSince' | 'finishedAt'>;

  constructor(store: Store) {
    this.collection = store.collection({
      name: 'conversations',
      keys: {
        updatedAt: { kind: 'number', of: ({ updatedAt }) => updatedAt },
        restingSince: { kind: 'number', of: ({ isSummarised, updatedAt }) => (isSummarised ? null : updatedAt) },
        finishedAt: { kind: 'number', of: ({ finishedAt }) => finishedAt ?? null },
      },
      indexes: [
        { keys: ['updatedAt'] },
        { keys: ['finishedAt'] },
        { keys: ['restingSince'] },
        { keys: ['restingSince'], acrossUsers: true },
      ],
    });
  }

  /** Beginning a conversation that exists changes nothing. */
  async begin(userId: UserId, id: string, firstMessage: string, time: number): Promise<void> {
    const title = excerpt(firstMessage, TITLE_CHARACTERS);
    await this.collection.insert(userId, id, { title, createdAt: time, updatedAt: time });
  }

  /** The time of the next turn, which is after the last one even if this replica's clock is behind. */
  async next(userId: UserId, id: string): Promise<{ time: number; extend: () => Promise<boolean> }> {
    const current = await this.require(userId, id);
    const time = Math.max(Date.now(), current.document.updatedAt + 1);
    return { time, extend: () => this.extend(userId, id, time, current) };
  }

  /** To the time of a turn that has been stored. False when the conversation has been deleted. */
  async extend(userId: UserId, id: string, time: number, justRead?: Stored<Thread>): Promise<boolean> {
    const moved = (thread: Thread): Thread | undefined =>
      thread.updatedAt >= time ? undefined : { ...thread, updatedAt: time, isSummarised: false };
    return (await this.collection.update(userId, id, moved, justRead)) !== undefined;
  }

  async usedAfter(userId: UserId, id: string, time: number): Promise<boolean> {
    return ((await this.collection.get(userId, id))?.document.updatedAt ?? 0) > time;
  }

  /** Those that await a summary. `finish` stores one, and is false when the conversation has changed meanwhile. */
  async *resting(
    userId: UserId,
    since: number,
  ): AsyncGenerator<{ id: string; finish: (summary: string) => Promise<boolean> }> {
    const query = { where: { restingSince: { lte: since } }, orderBy: 'restingSince' } as const;
    for await (const stored of this.collection.each(userId, query)) {
      const finish = async (summary: string): Promise<boolean> => {
        const thread = { finishedAt: Date.now(), ...stored.document, summary, isSummarised: true };
        return (await this.collection.replace(userId, stored, thread)) !== undefined;
      };
      yield { id: stored.id, finish };
    }
  }

  locateResting(since: number): AsyncIterable<{ userId: UserId }> {
    return this.collection.locate('restingSince', { restingSince: { lte: since } });
  }

  countFinishedAfter(userId: UserId, time: number): Promise<number> {
    return this.collection.count(userId, { finishedAt: { gt: time } });
  }

  /** It is then made again. */
  async dropSummary(userId: UserId, id: string): Promise<void> {
    await this.collection.update(userId, id, (thread) => ({ ...thread, summary: undefined, isSummarised: false }));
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
