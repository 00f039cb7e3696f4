import { invalidRequest, jsonExcess, type ChatRequest, type ToolDefinition } from '@edgeai/schemas';
import { z } from 'zod';
import { ignored, modelNameSchema, refused } from './parameters';

export const MAX_TOOLS = 128;
export const MAX_MESSAGES = 16_384;
export const NO_THINKING = 'Models run with thinking off.';
export const NO_PROBABILITIES = 'No probabilities are reported.';
export const ONLY_FUNCTIONS = 'must be "function": no other kind of tool is supported';

const jsonObjectSchema = z.record(z.string(), z.unknown());

/** The parameters that chat completions and responses spell alike. */
export const generationShape = {
  model: modelNameSchema,
  stream: z.boolean().optional(),
  temperature: z.number().min(0).max(2).optional(),
  top_p: z.number().min(0).max(1).optional(),
  parallel_tool_calls: z.boolean().optional(),
  top_logprobs: refused(NO_PROBABILITIES, 0),
  metadata: ignored,
  prompt_cache_key: ignored,
  prompt_cache_options: ignored,
  prompt_cache_retention: ignored,
  safety_identifier: ignored,
  service_tier: ignored,
  store: ignored,
  user: ignored,
};

export const functionSchema = z.object({
  name: z.string().regex(/^[\w.:-]{1,128}$/, 'must be 1 to 128 letters, digits, or any of _ . : -'),
  description: z.string().nullish(),
  parameters: jsonObjectSchema.nullish(),
  strict: z.boolean().nullish(),
});

export const namedSchemaSchema = z.object({
  name: z.string().optional(),
  schema: jsonObjectSchema,
  strict: z.boolean().nullish(),
});

export const toolModeSchema = z.enum(['auto', 'required', 'none']);

/** The arguments of an earlier call, which travel as a string. */
export const argumentsSchema = z.string().transform((text, context) => {
  const refuse = (message: string): never => {
    context.issues.push({ code: 'custom', message, input: text });
    return z.NEVER;
  };
  const excess = jsonExcess(text);
  if (excess !== undefined) return refuse(excess);
  try {
    return jsonObjectSchema.parse(JSON.parse(text || '{}'));
  } catch {
    return refuse('must be a JSON object in a string');
  }
});

export function toolFields(
  functions: readonly z.infer<typeof functionSchema>[],
  toolChoice: ChatRequest['toolChoice'],
): Pick<ChatRequest, 'tools' | 'toolChoice'> {
  const names = new Set(functions.map(({ name }) => name));
  if (names.size < functions.length) throw invalidRequest({ field: 'tools', message: 'must have distinct names' });
  if (typeof toolChoice === 'object' ? !names.has(toolChoice.name) : toolChoice === 'required' && names.size === 0) {
    throw invalidRequest({ field: 'tool_choice', message: 'asks for a tool that is not in tools' });
  }
  const tools = functions.map(({ name, description, parameters }): ToolDefinition => ({
    name,
    description: description ?? '',
    parameters: parameters ?? {},
  }));
  return tools.length > 0 ? { tools, toolChoice } : {};
}
