import type { Conversations, Turns, Withheld } from '@edgeai/conversations';
import type { UserId } from '@edgeai/schemas';
import type { Occasion } from './history';

/** Keeps a fact that is stale or forgotten from coming back through the messages that stated it. */
export class Withholding {
  constructor(
    private readonly turns: Turns,
    private readonly conversations: Conversations,
  ) {}

  async apply(userId: UserId, occasions: readonly Pick<Occasion, 'turnId'>[], reason: Withheld): Promise<void> {
    for (const id of new Set(occasions.flatMap(({ turnId }) => turnId ?? []))) {
      const turn = await this.turns.withhold(userId, id, reason);
      if (turn) await this.conversations.dropSummary(userId, turn.conversationId);
    }
  }
}
