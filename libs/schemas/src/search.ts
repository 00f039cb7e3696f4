import { z } from 'zod';
import { downloadProgressSchema } from './model-status';
import { requiredText } from './text';
import { instantSchema } from './time';

/** The kinds of record that are indexed. */
export const searchKinds = ['documents', 'journal', 'connections', 'voice-notes', 'chats', 'knowledge'] as const;
export const searchKindSchema = z.enum(searchKinds, `must be one of ${searchKinds.join(', ')}`);
export type SearchKind = z.infer<typeof searchKindSchema>;

export const MAX_QUERY_CHARACTERS = 4000;

export const searchRequestSchema = z
  .strictObject({
    query: requiredText(MAX_QUERY_CHARACTERS),
    in: z.array(searchKindSchema).min(1).max(20).optional().describe('By default, all kinds.'),
    limit: z.int().min(1).max(100).default(10),
  })
  .meta({ id: 'SearchRequest' });
export type SearchRequest = z.infer<typeof searchRequestSchema>;

export const hitSchema = z
  .object({
    kind: searchKindSchema,
    id: z.string().describe("The record's id; for a chat, the turn's."),
    title: z.string(),
    text: z.string().describe("The record's best passage."),
    score: z.number().describe('From 0 to 1, and comparable only within one search.'),
    heading: z.string().optional(),
    page: z.int().optional(),
    at: instantSchema.optional().describe('When an entry, a voice note or a message was written.'),
    conversationId: z.string().optional(),
  })
  .meta({ id: 'Hit' });
export type Hit = z.infer<typeof hitSchema>;

/** What the assistant asks for: passages that bear on a question, several of one record if need be, or none. */
export const evidenceRequestSchema = z.object({
  query: z.string(),
  in: z.array(searchKindSchema),
  limit: z.int(),
  /** How closely a passage must match. `strict` is for a question that may have nothing to do with the user's data. */
  match: z.enum(['any', 'related', 'strict']),
  /** The question is not in English. */
  isForeign: z.boolean().optional(),
});
export type EvidenceRequest = z.infer<typeof evidenceRequestSchema>;

export const searchStatusSchema = z
  .object({
    mode: z.enum(['hybrid', 'lexical', 'unavailable']),
    embeddingModel: z.string().nullable(),
    detail: z.string().optional().describe('Why search is lexical or unavailable.'),
    progress: downloadProgressSchema.optional(),
    reindexing: z.object({ embeddingModel: z.string().nullable() }).optional(),
  })
  .meta({ id: 'SearchStatus' });
export type SearchStatus = z.infer<typeof searchStatusSchema>;
