import { z } from 'zod';

const jsonObjectSchema = z.record(z.string(), z.unknown());

const toolDefinitionSchema = z.object({
  name: z.string().min(1),
  description: z.string(),
  /** A JSON schema of the arguments, which are always an object. */
  parameters: jsonObjectSchema,
});
export type ToolDefinition = z.infer<typeof toolDefinitionSchema>;

export const toolCallSchema = z.object({
  id: z.string(),
  name: z.string(),
  arguments: jsonObjectSchema,
  /** Why the call is still invalid after its repair and its retry. Such a call must not be run. */
  fault: z.string().optional(),
});
export type ToolCall = z.infer<typeof toolCallSchema>;

const chatMessageSchema = z.object({
  role: z.enum(['system', 'user', 'assistant', 'tool']),
  content: z.string(),
  /** Bare base64, not data URLs. */
  images: z.array(z.string()).optional(),
  /** On an `assistant` message. */
  toolCalls: z.array(toolCallSchema).optional(),
  /** On a `tool` message: the call that it answers, and that call's tool. */
  toolCallId: z.string().optional(),
  name: z.string().optional(),
});
export type ChatMessage = z.infer<typeof chatMessageSchema>;

export const chatRequestSchema = z.object({
  /** By default the chat model, or the vision model when there are images. */
  model: z.string().optional(),
  messages: z.array(chatMessageSchema).min(1),
  /** By default, what is left of the window. */
  maxTokens: z.int().positive().optional(),
  temperature: z.number().min(0).max(2).optional(),
  topP: z.number().min(0).max(1).optional(),
  frequencyPenalty: z.number().min(-2).max(2).optional(),
  presencePenalty: z.number().min(-2).max(2).optional(),
  seed: z.int().optional(),
  stop: z.array(z.string().min(1)).optional(),
  /** A JSON schema that constrains the answer. An answer cut at `maxTokens` can still be broken JSON. */
  jsonSchema: jsonObjectSchema.optional(),
  /** Constrains the answer to any JSON object. */
  jsonMode: z.boolean().optional(),
  tools: z.array(toolDefinitionSchema).optional(),
  /** `auto` by default. */
  toolChoice: z.union([z.enum(['auto', 'required', 'none']), z.object({ name: z.string() })]).optional(),
  /** With `false`, at most one call. A model without native tools makes several only when this is `true`. */
  parallelToolCalls: z.boolean().optional(),
});
export type ChatRequest = z.infer<typeof chatRequestSchema>;

export const finishReasonSchema = z.enum(['stop', 'length']);

export const chatResultSchema = z.object({
  /** What was streamed, less any thinking that only a later, lone `</think>` revealed as such. */
  text: z.string(),
  /** Absent, never empty, when the model called no tool. */
  toolCalls: z.array(toolCallSchema).optional(),
  finishReason: finishReasonSchema,
  /** The whole prompt as the model counted it, any cached prefix included. Both counts sum all of `modelCalls`. */
  promptTokens: z.int(),
  completionTokens: z.int(),
  /** One when absent. */
  modelCalls: z.int().optional(),
});
export type ChatResult = z.infer<typeof chatResultSchema>;

/** One model call on someone's behalf. `onText` receives the answer as it is generated, and `onReset` takes it back. */
export type Chat = (request: ChatRequest, onText?: (text: string) => void, onReset?: () => void) => Promise<ChatResult>;
