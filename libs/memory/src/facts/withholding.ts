import type { Conversations, Turns, Withheld } from '@edgeai/conversations';
import type { UserId } from '@edgeai/schemas';
import { echoes } from './echoes';
import type { Held } from './facts';
import type { Occasion } from './history';

/** Keeps a fact that is stale or forgotten from coming back through the messages that stated it. */
export class Withholding {
  constructor(
    private readonly turns: Turns,
    private readonly conversations: Conversations,
  ) {}

  /** Reads all of the user's turns, which is affordable because forgetting is rare. */
  async applyToEchoes(userId: UserId, facts: readonly Held[]): Promise<void> {
    const isEcho = echoes(facts);
    for await (const turn of this.turns.all(userId)) {
      if (turn.ending && isEcho(turn)) await this.apply(userId, [{ turnId: turn.id }], 'forgotten');
    }
  }

  async apply(userId: UserId, occasions: readonly Pick<Occasion, 'turnId'>[], reason: Withheld): Promise<void> {
    for (const id of new Set(occasions.flatMap(({ turnId }) => turnId ?? []))) {
      const turn = await this.turns.withhold(userId, id, reason);
      if (turn) await this.conversations.dropSummary(userId, turn.conversationId);
    }
  }
}
