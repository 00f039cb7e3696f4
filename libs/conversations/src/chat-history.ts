import { MAX_PAGE_SIZE, type Page, type PageQuery, type UserId } from '@edgeai/schemas';
import type { Conversation, ConversationHistory, HistoryMessage } from './conversation';
import type { Conversations } from './conversations';
import type { Turn } from './turn';
import type { TurnIntake } from './turn-intake';
import type { Turns } from './turns';

function messagesOf({ id, message, createdAt, ending }: Turn): HistoryMessage[] {
  const shared = {
    intentType: ending?.transcript?.intent?.type ?? null,
    turnId: id,
    status: ending?.status ?? 'pending',
    createdAt: new Date(createdAt).toISOString(),
  } as const;
  const asked: HistoryMessage = { role: 'user', content: message, ...shared };
  const reply = ending?.transcript?.text;
  return reply ? [asked, { role: 'assistant', content: reply, ...shared }] : [asked];
}

export class ChatHistory {
  constructor(
    private readonly conversations: Conversations,
    private readonly turns: Turns,
    private readonly intake: TurnIntake,
  ) {}

  list(userId: UserId, page: PageQuery): Promise<Page<Conversation>> {
    return this.conversations.list(userId, page);
  }

  async get(userId: UserId, id: string, page: PageQuery): Promise<ConversationHistory> {
    const conversation = await this.conversations.get(userId, id);
    const { items, nextCursor } = await this.turns.inConversation(userId, id, page);
    return { ...conversation, messages: items.flatMap(messagesOf), nextCursor };
  }

  /** Turns go first, so that a crash leaves nothing the user cannot see, and again last for any added meanwhile. */
  async delete(userId: UserId, id: string): Promise<void> {
    await this.conversations.get(userId, id);
    for (const turn of await this.turns.unfinishedIn(userId, id, MAX_PAGE_SIZE))
      await this.intake.cancel(userId, turn.id);
    await this.turns.deleteConversation(userId, id);
    await this.conversations.delete(userId, id);
    await this.turns.deleteConversation(userId, id);
  }
}
