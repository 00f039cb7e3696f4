import type { ChatRequest } from '@edgeai/schemas';
import { z } from 'zod';
import { functionSchema, generationShape, MAX_TOOLS, namedSchemaSchema, NO_PROBABILITIES } from '../request/generation';
import { MAX_MESSAGES, NO_THINKING, ONLY_FUNCTIONS, toolFields, toolModeSchema } from '../request/generation';
import { ignored, parameters, refused } from '../request/parameters';
import { withToolNames } from '../request/with-tool-names';
import { messageSchema } from './message-schema';

const MAX_STOP_SEQUENCES = 16;

const functionType = z.literal('function', ONLY_FUNCTIONS);
const penalty = z.number().min(-2).max(2).optional();

export const chatCompletionBodySchema = parameters({
  ...generationShape,
  messages: z.array(messageSchema).min(1).max(MAX_MESSAGES),
  stream_options: z.object({ include_usage: z.boolean().nullish() }).optional(),
  max_completion_tokens: z.int().positive().optional(),
  max_tokens: z.int().positive().optional(),
  frequency_penalty: penalty,
  presence_penalty: penalty,
  // Clients draw seeds from 64 bits, beyond what `int` allows.
  seed: z.number().refine(Number.isInteger, 'must be an integer').optional(),
  stop: z.union([z.string(), z.array(z.string()).max(MAX_STOP_SEQUENCES)]).optional(),
  response_format: z
    .discriminatedUnion('type', [
      z.object({ type: z.enum(['text', 'json_object']) }),
      z.object({ type: z.literal('json_schema'), json_schema: namedSchemaSchema }),
    ])
    .optional(),
  tools: z
    .array(z.object({ type: functionType, function: functionSchema }))
    .max(MAX_TOOLS)
    .optional(),
  tool_choice: z
    .union(
      [toolModeSchema, z.object({ type: functionType, function: z.object({ name: z.string() }) })],
      'must be auto, required, none or one function',
    )
    .optional(),
  prediction: ignored,
  n: refused('Send one request for each answer.', 1),
  logprobs: refused(NO_PROBABILITIES, false),
  logit_bias: refused('Use response_format to limit an answer.', {}),
  audio: refused('Answers are text.'),
  modalities: refused('Answers are text.', ['text']),
  functions: refused('Use tools.', []),
  function_call: refused('Use tool_choice.', 'none'),
  reasoning_effort: refused(NO_THINKING, 'none', 'minimal'),
  verbosity: refused('Ask for a length in the prompt.', 'medium'),
  web_search_options: refused('The server does not search the web.'),
});
export type ChatCompletionBody = z.infer<typeof chatCompletionBodySchema>;

export function chatRequestOf(body: ChatCompletionBody): ChatRequest {
  const { tools = [], tool_choice: choice, response_format: format } = body;
  const stop = [body.stop ?? []].flat().filter((sequence) => sequence !== '');
  return {
    model: body.model,
    messages: withToolNames(body.messages, 'messages'),
    maxTokens: body.max_completion_tokens ?? body.max_tokens,
    temperature: body.temperature,
    topP: body.top_p,
    frequencyPenalty: body.frequency_penalty,
    presencePenalty: body.presence_penalty,
    seed: body.seed === undefined ? undefined : body.seed % Number.MAX_SAFE_INTEGER,
    stop: stop.length > 0 ? stop : undefined,
    jsonSchema: format?.type === 'json_schema' ? format.json_schema.schema : undefined,
    jsonMode: format?.type === 'json_object' || undefined,
    ...toolFields(
      tools.map((tool) => tool.function),
      typeof choice === 'object' ? choice.function : choice,
    ),
    parallelToolCalls: body.parallel_tool_calls,
  };
}
