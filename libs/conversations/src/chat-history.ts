import { MAX_PAGE_SIZE, type Page, type PageQuery, type UserId } from '@edgeai/schemas';
import type { Conversation, ConversationHistory, HistoryMessage } from './conversation';
import type { Conversations } from './conversations';
import type { Turn } from './turn';
import type { TurnIntake } from './turn-intake';
import type { Turns } from './turns';

/** The records that a reply showed would spell out what the user has since had forgotten. */
function detailsOf({ ending, withheld }: Turn): Partial<HistoryMessage> {
  const intent = ending?.transcript?.intent;
  if (ending?.status !== 'done') return { intent };
  const { details } = ending;
  if (withheld !== 'forgotten') return { intent, ...details };
  const { usage, durationMs, finishReason } = details;
  return { intent, data: [], sources: [], usage, durationMs, finishReason };
}

function messagesOf(turn: Turn): HistoryMessage[] {
  const { id, message, createdAt, ending } = turn;
  const shared = {
    intentType: ending?.transcript?.intent?.type ?? null,
    turnId: id,
    status: ending?.status ?? 'pending',
    createdAt: new Date(createdAt).toISOString(),
    error: ending?.status === 'done' ? undefined : ending?.failure,
  } as const;
  const asked: HistoryMessage = { role: 'user', content: message, ...shared };
  const reply = ending?.transcript?.text;
  return reply ? [asked, { role: 'assistant', content: reply, ...shared, ...detailsOf(turn) }] : [asked];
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
