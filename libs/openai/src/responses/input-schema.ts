import type { ChatMessage } from '@edgeai/schemas';
import { z } from 'zod';
import { contentSchema, imageUrlSchema } from '../request/content';
import { argumentsSchema, MAX_MESSAGES } from '../request/generation';
import { refused } from '../request/parameters';

const partSchema = z.discriminatedUnion(
  'type',
  [
    z.object({ type: z.enum(['input_text', 'output_text']), text: z.string() }),
    z.object({ type: z.literal('refusal'), refusal: z.string() }).transform(({ refusal }) => ({ text: refusal })),
    z
      .object({ type: z.literal('input_image'), file_id: refused('Send a data URL.'), image_url: imageUrlSchema })
      .transform(({ image_url: image }) => ({ image })),
  ],
  'must be "input_text", "output_text" or "input_image": audio and files are not supported',
);
const content = contentSchema(partSchema, 'input_text');

const itemSchema = z.discriminatedUnion(
  'type',
  [
    z.object({
      type: z.literal('message').optional(),
      role: z.enum(['system', 'developer', 'user', 'assistant']),
      content,
    }),
    z.object({ type: z.literal('function_call'), call_id: z.string(), name: z.string(), arguments: argumentsSchema }),
    z.object({ type: z.literal('function_call_output'), call_id: z.string(), output: content }),
    z.object({ type: z.literal('reasoning') }),
  ],
  'must be "message", "function_call" or "function_call_output". No item is stored, so none can be referred to',
);

function messagesOf(items: z.infer<typeof itemSchema>[]): ChatMessage[] {
  const messages: ChatMessage[] = [];
  for (const item of items) {
    if (item.type === 'function_call') {
      // Calls that follow one another, and the text before them, were one turn.
      const last = messages.at(-1);
      const call = { id: item.call_id, name: item.name, arguments: item.arguments };
      if (last?.role === 'assistant') (last.toolCalls ??= []).push(call);
      else messages.push({ role: 'assistant', content: '', toolCalls: [call] });
    } else if (item.type === 'function_call_output') {
      messages.push({ role: 'tool', ...item.output, toolCallId: item.call_id });
    } else if (item.type !== 'reasoning') {
      messages.push({ role: item.role === 'developer' ? 'system' : item.role, ...item.content });
    }
  }
  return messages;
}

export const inputSchema = z
  .preprocess(
    (input) => (typeof input === 'string' ? [{ role: 'user', content: input }] : input),
    z.array(itemSchema).max(MAX_MESSAGES),
  )
  .describe('A list of items, or the text of one user message.')
  .transform(messagesOf)
  .refine((messages) => messages.length > 0, 'must hold a message');
