import type { ChatMessage } from '@edgeai/schemas';
import { z } from 'zod';
import { contentSchema, imageUrlSchema } from '../request/content';
import { argumentsSchema, ONLY_FUNCTIONS } from '../request/generation';
import { refused } from '../request/parameters';

const partSchema = z.discriminatedUnion(
  'type',
  [
    z.object({ type: z.literal('text'), text: z.string() }),
    z.object({ type: z.literal('refusal'), refusal: z.string() }).transform(({ refusal }) => ({ text: refusal })),
    z
      .object({ type: z.literal('image_url'), image_url: z.object({ url: imageUrlSchema }) })
      .transform(({ image_url: { url } }) => ({ image: url })),
  ],
  'must be "text" or "image_url": audio and files are not supported',
);
const content = contentSchema(partSchema, 'text');

const callSchema = z
  .object({
    id: z.string(),
    type: z.literal('function', ONLY_FUNCTIONS).optional(),
    function: z.object({ name: z.string(), arguments: argumentsSchema }),
  })
  .transform(({ id, function: call }) => ({ id, ...call }));

/** Other members are dropped: clients send a reply back with whatever they added to it. */
export const messageSchema = z
  .discriminatedUnion('role', [
    z.object({ role: z.enum(['system', 'developer', 'user']), content }),
    z.object({
      role: z.literal('assistant'),
      content: content.nullish(),
      tool_calls: z.array(callSchema).nullish(),
      function_call: refused('Use tool_calls.'),
      audio: refused('Answers are text.'),
    }),
    z.object({ role: z.literal('tool'), content, tool_call_id: z.string() }),
  ])
  .transform((message): ChatMessage => {
    if (message.role === 'tool') return { role: 'tool', ...message.content, toolCallId: message.tool_call_id };
    if (message.role !== 'assistant') return { role: message.role === 'user' ? 'user' : 'system', ...message.content };
    const { tool_calls: toolCalls } = message;
    return { role: 'assistant', content: message.content?.content ?? '', ...(toolCalls?.length ? { toolCalls } : {}) };
  });
