import type { Conversations, Turn, Turns } from '@edgeai/conversations';
import { searchTerms, type UserId } from '@edgeai/schemas';
import { summarise } from './summarise';

export interface PastConversation {
  id: string;
  updatedAt: string;
  summary: string;
}

const SUMMARISED_TURNS = 200;
/** How far back a later conversation looks. Search reaches the messages of all. */
const RECENT_CONVERSATIONS = 20;
const LABELS = /^(Asked|Said|Answer): /gm;

/** What finished conversations leave for later ones. */
export class Summaries {
  constructor(
    private readonly turns: Turns,
    private readonly conversations: Conversations,
    private readonly idleMs: number,
  ) {}

  /** Gives the number of conversations that it summarised. */
  async summariseIdle(userId: UserId): Promise<number> {
    let count = 0;
    for await (const { id, finish } of this.conversations.resting(userId, Date.now() - this.idleMs)) {
      const turns = await this.turnsOf(userId, id);
      if (turns.every(({ ending }) => ending) && (await finish(summarise(turns)))) count++;
    }
    return count;
  }

  /** Recent conversations with the number of the text's words that each shares, best and then newest first. */
  async about(
    userId: UserId,
    text: string,
    evenUnfinished: boolean,
  ): Promise<(PastConversation & { shared: number })[]> {
    const wanted = searchTerms(text);
    const found = [];
    for (const { id, updatedAt, summary: stored } of (
      await this.conversations.list(userId, { limit: RECENT_CONVERSATIONS })
    ).items) {
      const summary = stored ?? (evenUnfinished ? summarise(await this.turnsOf(userId, id)) : '');
      const present = searchTerms(summary.replace(LABELS, ''));
      if (summary)
        found.push({ id, updatedAt, summary, shared: wanted.filter((term) => present.includes(term)).length });
    }
    return found.sort((one, other) => other.shared - one.shared);
  }

  private turnsOf(userId: UserId, conversationId: string): Promise<Turn[]> {
    return this.turns.before(userId, { conversationId, createdAt: Number.MAX_SAFE_INTEGER }, SUMMARISED_TURNS);
  }
}
