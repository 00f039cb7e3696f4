import type { UserId } from '@edgeai/schemas';
import type { Collection, Store } from '@edgeai/store';

export interface Said {
  message: string;
  reply: string;
}

export interface Link {
  conversationId: string;
  turnId: string;
}

const KEEP_MILLISECONDS = 30 * 86_400_000;
/** Clients drop the oldest messages of a long chat, so only the latest identify it. */
const EXCHANGES_COMPARED = 2;

/**
 * OpenAI clients send the whole chat each time and name no conversation. A keyed digest of how a chat ends leads back
 * to the turn that ended it, so that "yes" and "undo" have something to refer to.
 */
export class TranscriptLinks {
  private readonly collection: Collection<Link & { expiresAt: number }, never>;

  constructor(private readonly store: Store) {
    this.collection = store.collection({
      name: 'transcriptLinks',
      keys: {},
      indexes: [],
      expiresAt: ({ expiresAt }) => expiresAt,
    });
  }

  async find(userId: UserId, exchanges: readonly Said[]): Promise<Link | undefined> {
    return exchanges.length === 0
      ? undefined
      : (await this.collection.get(userId, await this.idOf(userId, exchanges)))?.document;
  }

  /** Of two chats that read alike, the later one wins. */
  async add(userId: UserId, exchanges: readonly Said[], { conversationId, turnId }: Link): Promise<void> {
    const [id, link] = [
      await this.idOf(userId, exchanges),
      { conversationId, turnId, expiresAt: Date.now() + KEEP_MILLISECONDS },
    ];
    if (!(await this.collection.insert(userId, id, link))) await this.collection.update(userId, id, () => link);
  }

  private idOf(userId: UserId, exchanges: readonly Said[]): Promise<string> {
    const texts = exchanges.slice(-EXCHANGES_COMPARED).flatMap(({ message, reply }) => [message.trim(), reply.trim()]);
    return this.store.idFor(userId, 'transcript', JSON.stringify(texts));
  }
}
