import {
  finishReasonSchema,
  hitSchema,
  imageSchema,
  instantSchema,
  intentSchema,
  messageSchema,
} from '@edgeai/schemas';
import { recordIdSchema, timeZoneSchema, toolCallSchema } from '@edgeai/schemas';
import { z } from 'zod';

const MAX_IMAGES = 4;
const MAX_IMAGE_CHARACTERS = Math.ceil((10 * 1024 * 1024) / 3) * 4;
const MAX_SCHEMA_CHARACTERS = 16_000;

function fitsAsJson(value: unknown, characters: number): boolean {
  try {
    return JSON.stringify(value).length <= characters;
  } catch (error) {
    // Nested too deeply to be written out.
    if (error instanceof RangeError) return false;
    throw error;
  }
}

export const commandSchema = z
  .strictObject({
    message: messageSchema,
    conversationId: recordIdSchema.nullish().describe('From an earlier reply. Without it a new conversation begins.'),
    timeZone: timeZoneSchema.nullish().describe("By default the user's setting."),
    sentAt: instantSchema.nullish().describe('What "tomorrow" is counted from. By default now.'),
    images: z
      .array(imageSchema.refine((image) => image.length <= MAX_IMAGE_CHARACTERS, 'must be at most 10 MB'))
      .max(MAX_IMAGES)
      .nullish()
      .describe('PNG, JPEG or WebP in base64, bare or as data URLs. They need a vision model.'),
    schema: z
      .record(z.string(), z.unknown())
      .refine((schema) => fitsAsJson(schema, MAX_SCHEMA_CHARACTERS), 'must be at most 16,000 characters')
      .nullish()
      .describe('A JSON schema for the answer, which then comes in `output`. Such a message changes nothing.'),
  })
  .meta({ id: 'Command', examples: [{ message: 'Who should I reconnect with?' }] });
export type Command = z.infer<typeof commandSchema>;

const anyRecord = z.looseObject({ id: z.string() }) as z.ZodType<{ id: string }>;

const actionSchema = z.object({
  type: z.string(),
  status: z.enum(['done', 'needs_input', 'needs_confirmation']),
  record: anyRecord.optional(),
});

export const toolUseSchema = z
  .object({
    name: z.string(),
    arguments: z.record(z.string(), z.unknown()),
    status: z.enum(['done', 'failed']),
    result: z.string().describe('What the tool gave, or why it failed.'),
  })
  .meta({ id: 'ToolUse' });
export type ToolUse = z.infer<typeof toolUseSchema>;

export const replySchema = z
  .object({
    turnId: z.string(),
    conversationId: z.string(),
    reply: z.string(),
    intent: intentSchema,
    action: actionSchema.optional(),
    data: z.array(anyRecord).describe('The records an exact query returned, in order.'),
    sources: z.array(hitSchema).describe('The passages that the reply rests on. `[1]` in it means the first.'),
    output: z.unknown().optional().describe('The reply, parsed, when the message had a `schema`.'),
    recalled: z
      .object({ facts: z.array(z.string()), conversations: z.array(z.string()) })
      .optional()
      .describe('The ids of the facts, and of the summarised conversations, that the model was shown.'),
    toolCalls: z.array(toolUseSchema).optional().describe('The tools that ran, in order.'),
    clientCalls: z.array(toolCallSchema).optional().describe("Only under /v1: calls of the client's own tools."),
    usage: z.object({ modelCalls: z.int(), promptTokens: z.int(), completionTokens: z.int() }),
    durationMs: z
      .int()
      .optional()
      .describe('From when the message was accepted to the end of the answer. Older stored replies lack it.'),
    finishReason: finishReasonSchema.describe('`length` when the model was cut off at the limit of a reply.'),
  })
  .meta({ id: 'Reply' });
export type Reply = z.infer<typeof replySchema>;

/** A tool's call as it begins, and again when it has ended. */
export type ToolEvent = ToolUse | (Pick<ToolUse, 'name' | 'arguments'> & { status: 'running' });
