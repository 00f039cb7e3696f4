import { z } from 'zod';

export const chatMessageSchema = z.object({ role: z.enum(['system', 'user', 'assistant']), content: z.string() });
export type ChatMessage = z.infer<typeof chatMessageSchema>;

export const chatRequestSchema = z.object({
  messages: z.array(chatMessageSchema).min(1),
  maxTokens: z.int().positive(),
  temperature: z.number().min(0).max(2),
  /** A JSON schema that constrains the answer. An answer cut at `maxTokens` can still be broken JSON. */
  jsonSchema: z.record(z.string(), z.unknown()).optional(),
});
export type ChatRequest = z.infer<typeof chatRequestSchema>;

export const finishReasonSchema = z.enum(['stop', 'length']);

export const chatResultSchema = z.object({
  text: z.string(),
  finishReason: finishReasonSchema,
  /** The whole prompt as the model counted it, any cached prefix included. */
  promptTokens: z.int(),
  completionTokens: z.int(),
});
export type ChatResult = z.infer<typeof chatResultSchema>;

/** One model call on someone's behalf. `onText` receives the answer as it is generated. */
export type Chat = (request: ChatRequest, onText?: (text: string) => void) => Promise<ChatResult>;
