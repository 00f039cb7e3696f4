import type { ChatResult } from '@edgeai/schemas';
import { z } from 'zod';
import { finishedCalls } from '../finished-calls';

const toolCallSchema = z.object({
  id: z.string(),
  type: z.literal('function'),
  function: z.object({ name: z.string(), arguments: z.string() }),
  fault: z.string().optional().describe('Why the call does not fit its schema, even after repair and a retry.'),
});

const choiceSchema = z.object({
  index: z.int(),
  message: z.object({
    role: z.literal('assistant'),
    content: z.string().nullable(),
    refusal: z.string().nullable(),
    tool_calls: z.array(toolCallSchema).optional(),
  }),
  logprobs: z.object({}).nullable(),
  finish_reason: z.enum(['stop', 'length', 'tool_calls']),
});

export const chatCompletionSchema = z
  .object({
    id: z.string(),
    object: z.literal('chat.completion'),
    created: z.int(),
    model: z.string(),
    choices: z.array(choiceSchema),
    usage: z.object({ prompt_tokens: z.int(), completion_tokens: z.int(), total_tokens: z.int() }),
  })
  .meta({ id: 'ChatCompletion' });
export type ChatCompletion = z.infer<typeof chatCompletionSchema>;

export function choiceOf(result: ChatResult): z.infer<typeof choiceSchema> {
  const calls = finishedCalls(result).map(({ id, name, arguments: values, fault }) => ({
    id,
    type: 'function' as const,
    function: { name, arguments: JSON.stringify(values) },
    fault,
  }));
  const said = calls.length > 0 ? { content: result.text || null, tool_calls: calls } : { content: result.text };
  const reason = calls.length > 0 && result.finishReason === 'stop' ? 'tool_calls' : result.finishReason;
  return { index: 0, message: { role: 'assistant', refusal: null, ...said }, logprobs: null, finish_reason: reason };
}

export function usageOf({ promptTokens, completionTokens }: ChatResult): ChatCompletion['usage'] {
  return {
    prompt_tokens: promptTokens,
    completion_tokens: completionTokens,
    total_tokens: promptTokens + completionTokens,
  };
}
