import type { UserId } from '@edgeai/schemas';
import type { Collection, Store } from '@edgeai/store';
import type { Turn } from './turn';

/** After the turn's deadline, for a question that follows it up. */
const KEEP_MILLISECONDS = 3_600_000;

interface Image {
  conversationId: string;
  base64: string;
  expiresAt: number;
}

/** The images of recent messages, each sealed on its own so that a turn stays small. */
export class TurnImages {
  private readonly collection: Collection<Image, 'conversationId'>;

  constructor(store: Store) {
    this.collection = store.collection({
      name: 'turnImages',
      keys: { conversationId: { kind: 'id', of: ({ conversationId }) => conversationId } },
      indexes: [{ keys: ['conversationId'] }],
      expiresAt: ({ expiresAt }) => expiresAt,
    });
  }

  async put(userId: UserId, { id, conversationId }: Turn, images: readonly string[], deadline: number): Promise<void> {
    for (const [at, base64] of images.entries()) {
      const image = { conversationId, base64, expiresAt: deadline + KEEP_MILLISECONDS };
      if (!(await this.collection.insert(userId, `${id}.${at}`, image)))
        await this.collection.update(userId, `${id}.${at}`, () => image);
    }
  }

  /** Empty once they have expired. */
  async of(userId: UserId, { id, options }: Turn): Promise<string[]> {
    const stored = await Promise.all(
      (options?.images ?? []).map((_, at) => this.collection.get(userId, `${id}.${at}`)),
    );
    return stored.flatMap((image) => image?.document.base64 ?? []);
  }

  async deleteConversation(userId: UserId, conversationId: string): Promise<void> {
    await this.collection.deleteWhere(userId, { conversationId });
  }
}
