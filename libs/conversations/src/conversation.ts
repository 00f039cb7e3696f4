import { intentTypeSchema, MAX_PAGE_SIZE, pageQuerySchema, recordFields } from '@edgeai/schemas';
import { z } from 'zod';

export const conversationSchema = z
  .object({
    ...recordFields,
    conversationId: z.string(),
    title: z.string(),
    summary: z.string().optional().describe('Present once it has come to rest.'),
  })
  .meta({ id: 'Conversation' });
export type Conversation = z.infer<typeof conversationSchema>;

const historyMessageSchema = z.object({
  role: z.enum(['user', 'assistant']),
  content: z.string(),
  intentType: intentTypeSchema.nullable().describe('Null when the turn was never classified.'),
  turnId: z.string(),
  status: z.enum(['pending', 'done', 'cancelled', 'failed']),
  createdAt: z.iso.datetime(),
});
export type HistoryMessage = z.infer<typeof historyMessageSchema>;

export const conversationHistorySchema = conversationSchema
  .extend({ messages: z.array(historyMessageSchema), nextCursor: z.string().nullable() })
  .meta({ id: 'ConversationHistory' });
export type ConversationHistory = z.infer<typeof conversationHistorySchema>;

export const historyQuerySchema = pageQuerySchema.extend({
  limit: pageQuerySchema.shape.limit.unwrap().default(MAX_PAGE_SIZE).describe('Counts turns, not messages.'),
});
