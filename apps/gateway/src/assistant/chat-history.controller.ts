import { ChatHistory, type Conversation, type ConversationHistory } from '@edgeai/conversations';
import { conversationHistorySchema, conversationSchema, historyQuerySchema } from '@edgeai/conversations';
import { type Page, type PageQuery, pageQuerySchema, pageSchema } from '@edgeai/schemas';
import { Controller, Delete, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';

@ApiTags('Chat history')
@Controller('api/chat-history')
export class ChatHistoryController {
  constructor(private readonly history: ChatHistory) {}

  @Get()
  @Documented('List conversations, most recently used first', 200, pageSchema(conversationSchema))
  list(@Who() { userId }: Requester, @Query({ schema: pageQuerySchema }) page: PageQuery): Promise<Page<Conversation>> {
    return this.history.list(userId, page);
  }

  @Get(':conversationId')
  @Documented("Read a conversation's messages, oldest first", 200, conversationHistorySchema)
  get(
    @Who() { userId }: Requester,
    @Param('conversationId') id: string,
    @Query({ schema: historyQuerySchema }) page: PageQuery,
  ): Promise<ConversationHistory> {
    return this.history.get(userId, id, page);
  }

  @Delete(':conversationId')
  @Documented('Delete a conversation', 204)
  delete(@Who() { userId }: Requester, @Param('conversationId') id: string): Promise<void> {
    return this.history.delete(userId, id);
  }
}
