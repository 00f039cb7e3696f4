import type { ChatResult } from '@edgeai/schemas';
import { z } from 'zod';
import { finishedCalls } from '../finished-calls';
import { stamp } from '../stamp';
import type { ResponseBody } from './response-body';

const statusSchema = z.enum(['in_progress', 'completed', 'incomplete']);
const textPartSchema = z.object({
  type: z.literal('output_text'),
  text: z.string(),
  annotations: z.array(z.object({})),
});

const itemSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('message'),
    id: z.string(),
    status: statusSchema,
    role: z.literal('assistant'),
    content: z.array(textPartSchema),
  }),
  z.object({
    type: z.literal('function_call'),
    id: z.string(),
    status: statusSchema,
    call_id: z.string(),
    name: z.string(),
    arguments: z.string(),
    fault: z.string().optional().describe('Why the call does not fit its schema, even after repair and a retry.'),
  }),
]);
export type OutputItem = z.infer<typeof itemSchema>;

export const responseSchema = z
  .looseObject({
    id: z.string(),
    object: z.literal('response'),
    created_at: z.int(),
    model: z.string(),
    status: statusSchema,
    incomplete_details: z.object({ reason: z.literal('max_output_tokens') }).nullable(),
    output: z.array(itemSchema),
    usage: z.looseObject({ input_tokens: z.int(), output_tokens: z.int(), total_tokens: z.int() }).nullable(),
  })
  .meta({ id: 'Response', description: "It also repeats the request's settings." });
export type ModelResponse = z.infer<typeof responseSchema>;

export function textPart(text: string): z.infer<typeof textPartSchema> {
  return { type: 'output_text', text, annotations: [] };
}

export function messageItem({ id }: ModelResponse): Extract<OutputItem, { type: 'message' }> {
  return { type: 'message', id: id.replace('resp_', 'msg_'), status: 'in_progress', role: 'assistant', content: [] };
}

export function openedResponse(body: ResponseBody): ModelResponse {
  const { id, created } = stamp('resp_');
  return {
    id,
    object: 'response',
    created_at: created,
    model: body.model,
    status: 'in_progress',
    error: null,
    incomplete_details: null,
    output: [],
    usage: null,
    instructions: body.instructions ?? null,
    max_output_tokens: body.max_output_tokens ?? null,
    metadata: body.metadata ?? {},
    parallel_tool_calls: body.parallel_tool_calls ?? true,
    previous_response_id: null,
    store: false,
    temperature: body.temperature ?? null,
    text: { format: body.text?.format ?? { type: 'text' } },
    tool_choice: body.tool_choice ?? 'auto',
    tools: body.tools ?? [],
    top_p: body.top_p ?? null,
    truncation: 'disabled',
  };
}

/** With `hasMessage`, a message was announced in a stream, and has to be there even if it turned out empty. */
export function finishedResponse(opened: ModelResponse, result: ChatResult, hasMessage = false): ModelResponse {
  const { text, promptTokens, completionTokens } = result;
  const status = result.finishReason === 'length' ? 'incomplete' : 'completed';
  const output = finishedCalls(result).map(({ id, name, arguments: values, fault }): OutputItem => ({
    type: 'function_call',
    id: stamp('fc_').id,
    status: 'completed',
    call_id: id,
    name,
    arguments: JSON.stringify(values),
    fault,
  }));
  if (hasMessage || text !== '' || output.length === 0)
    output.unshift({ ...messageItem(opened), status, content: [textPart(text)] });
  const usage = {
    input_tokens: promptTokens,
    input_tokens_details: { cached_tokens: 0 },
    output_tokens: completionTokens,
    output_tokens_details: { reasoning_tokens: 0 },
    total_tokens: promptTokens + completionTokens,
  };
  return {
    ...opened,
    status,
    incomplete_details: status === 'incomplete' ? { reason: 'max_output_tokens' } : null,
    output,
    usage,
  };
}
