import { TEST_MODEL } from '@edgeai/testing';
import OpenAI from 'openai';
import { z } from 'zod';
import type { Row } from './bfcl';
import type { Call } from './judge';

/** One way of asking the model. Undefined when no call came of it. */
export type Arm = (row: Row) => Promise<Call | undefined>;

export const CONTEXT_TOKENS = 4096;
/** The same limit for every arm. */
const MAX_TOKENS = 256;

const answerSchema = z.object({ message: z.object({ content: z.string() }) });
const callSchema = z.object({
  name: z.unknown().optional(),
  arguments: z.unknown().optional(),
  parameters: z.unknown().optional(),
});

/** The first JSON object anywhere in the text, so that prose and fences around it cost nothing. */
function firstObject(text: string): unknown {
  const places = (bracket: string): number[] =>
    text.split('').flatMap((character, at) => (character === bracket ? [at] : []));
  for (const start of places('{')) {
    for (const end of places('}').filter((at) => at > start)) {
      try {
        return JSON.parse(text.slice(start, end + 1));
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
      }
    }
  }
  return undefined;
}

export function throughEdgeai(client: OpenAI): Arm {
  return async ({ id, question: [messages], function: [tool] }) => {
    const tools = [{ type: 'function' as const, function: tool }];
    try {
      const { choices } = await client.chat.completions.create({
        model: TEST_MODEL,
        messages,
        tools,
        tool_choice: 'required',
        temperature: 0,
        max_completion_tokens: MAX_TOKENS,
      });
      const call = choices[0]?.message.tool_calls?.[0];
      return call?.type === 'function'
        ? { name: call.function.name, arguments: JSON.parse(call.function.arguments) }
        : undefined;
    } catch (error) {
      if (!(error instanceof OpenAI.APIError) || error.code !== 'model_failed') throw error;
      console.error(`${id}: ${error.message}`);
      return undefined;
    }
  };
}

/** Ollama refuses `tools` for this model, so the function is in the prompt. With `constrained` its schema is the `format` too. */
export function direct(url: string, constrained: boolean): Arm {
  return async ({ question: [question], function: [tool] }) => {
    // As in EdgeAI's own prompt the instruction comes last, where a small model heeds it.
    const instruction = `Reply with only this JSON, with the values from the request: {"name": "${tool.name}", "arguments": {...}}`;
    const messages = [
      { role: 'system', content: `You can call this function:\n${JSON.stringify(tool)}` },
      ...question,
      { role: 'user', content: instruction },
    ];
    const properties = { name: { const: tool.name }, arguments: tool.parameters };
    const response = await fetch(`${url}/api/chat`, {
      method: 'POST',
      body: JSON.stringify({
        model: TEST_MODEL,
        messages,
        format: constrained ? { type: 'object', properties, required: ['name', 'arguments'] } : undefined,
        stream: false,
        // As EdgeAI loads it, or the model would be reloaded between the arms.
        shift: false,
        options: { num_ctx: CONTEXT_TOKENS, num_thread: 1, temperature: 0, num_predict: MAX_TOKENS },
      }),
    });
    if (!response.ok) throw new Error(`Ollama answered HTTP ${response.status}: ${await response.text()}`);
    const call = callSchema.safeParse(firstObject(answerSchema.parse(await response.json()).message.content)).data;
    return call && { name: call.name, arguments: call.arguments ?? call.parameters };
  };
}
