import type { ChatRequest } from '@edgeai/schemas';
import { z } from 'zod';
import { functionSchema, generationShape, MAX_TOOLS, namedSchemaSchema, NO_THINKING } from '../request/generation';
import { ONLY_FUNCTIONS, toolFields, toolModeSchema } from '../request/generation';
import { ignored, parameters, refused } from '../request/parameters';
import { withToolNames } from '../request/with-tool-names';
import { inputSchema } from './input-schema';

const NOTHING_STORED = 'Nothing is stored: send the whole conversation in input.';

const functionType = z.literal('function', ONLY_FUNCTIONS);
const formatSchema = z.discriminatedUnion('type', [
  z.object({ type: z.enum(['text', 'json_object']) }),
  namedSchemaSchema.extend({ type: z.literal('json_schema') }),
]);

export const responseBodySchema = parameters({
  ...generationShape,
  input: inputSchema,
  instructions: z.string().optional(),
  max_output_tokens: z.int().positive().optional(),
  text: z
    .object({ format: formatSchema.nullish(), verbosity: refused('Ask for a length in the prompt.', 'medium') })
    .optional(),
  tools: z
    .array(z.object({ type: functionType, ...functionSchema.shape }))
    .max(MAX_TOOLS)
    .optional(),
  tool_choice: z
    .union(
      [toolModeSchema, z.object({ type: functionType, name: z.string() })],
      'must be auto, required, none or one function',
    )
    .optional(),
  reasoning: z.object({ effort: refused(NO_THINKING, 'none', 'minimal') }).optional(),
  // It limits built-in tools, of which there are none.
  max_tool_calls: ignored,
  stream_options: ignored,
  previous_response_id: refused(NOTHING_STORED),
  conversation: refused(NOTHING_STORED),
  prompt: refused(NOTHING_STORED),
  background: refused('Wait for the response, or stream it.', false),
  include: refused('A response holds only text and function calls.', [], ['reasoning.encrypted_content']),
  truncation: refused('A prompt is never cut.', 'disabled'),
  context_management: refused('A prompt is never cut.', []),
});
export type ResponseBody = z.infer<typeof responseBodySchema>;

export function chatRequestOf(body: ResponseBody): ChatRequest {
  const { instructions, tools = [], tool_choice: choice, text } = body;
  const messages = withToolNames(body.input, 'input');
  return {
    model: body.model,
    messages: instructions ? [{ role: 'system', content: instructions }, ...messages] : messages,
    maxTokens: body.max_output_tokens,
    temperature: body.temperature,
    topP: body.top_p,
    jsonSchema: text?.format?.type === 'json_schema' ? text.format.schema : undefined,
    jsonMode: text?.format?.type === 'json_object' || undefined,
    ...toolFields(tools, typeof choice === 'object' ? { name: choice.name } : choice),
    parallelToolCalls: body.parallel_tool_calls,
  };
}
