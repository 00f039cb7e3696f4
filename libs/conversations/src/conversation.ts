import { failureSchema } from '@edgeai/errors';
import { intentTypeSchema, MAX_PAGE_SIZE, pageQuerySchema, recordFields } from '@edgeai/schemas';
import { z } from 'zod';
import { replySchema } from './command';

export const conversationSchema = z
  .object({
    ...recordFields,
    conversationId: z.string(),
    title: z.string(),
    summary: z.string().optional().describe('Present once it has come to rest.'),
  })
  .meta({ id: 'Conversation' });
export type Conversation = z.infer<typeof conversationSchema>;

const historyMessageSchema = z
  .object({
    role: z.enum(['user', 'assistant']),
    content: z.string(),
    intentType: intentTypeSchema.nullable().describe('Null when the turn was never classified.'),
    turnId: z.string(),
    status: z
      .enum(['pending', 'done', 'cancelled', 'failed'])
      .describe("The turn's. A pending one has only the user's message, and its events can be resumed."),
    createdAt: z.iso.datetime(),
    error: failureSchema.optional().describe('On both messages of a turn that failed or was cancelled.'),
    ...replySchema.omit({ turnId: true, conversationId: true, reply: true }).partial().shape,
  })
  .meta({ id: 'HistoryMessage', description: "The assistant's message also has the members of its reply." });
export type HistoryMessage = z.infer<typeof historyMessageSchema>;

export const conversationHistorySchema = conversationSchema
  .extend({ messages: z.array(historyMessageSchema), nextCursor: z.string().nullable() })
  .meta({ id: 'ConversationHistory' });
export type ConversationHistory = z.infer<typeof conversationHistorySchema>;

export const historyQuerySchema = pageQuerySchema.extend({
  limit: pageQuerySchema.shape.limit.unwrap().default(MAX_PAGE_SIZE).describe('Counts turns, not messages.'),
});
