import { DomainError } from '@edgeai/errors';
import type { ChatRequest } from '@edgeai/schemas';
import { schemaFault } from '@edgeai/tool-calls';
import type { Handled, Scene } from '../scene';

function read(text: string, schema: Record<string, unknown>): { output?: unknown; fault?: string } {
  try {
    const output: unknown = JSON.parse(text);
    return { output, fault: schemaFault(output, schema) };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return { fault: 'it is not complete JSON' };
  }
}

/** An answer that fits the caller's schema, after one retry if need be. It is not streamed, as it may be thrown away. */
export async function shapedAnswer(
  scene: Scene,
  request: ChatRequest,
  jsonSchema: Record<string, unknown>,
): Promise<Handled> {
  // A grammar forces the shape, but the model never sees it.
  const wish = `Answer in JSON that fits this schema: ${JSON.stringify(jsonSchema)}`;
  const ask = async (instruction: string): Promise<ReturnType<typeof read> & { reply: string }> => {
    const last = request.messages.at(-1);
    const messages =
      last?.role === 'user'
        ? request.messages.with(-1, { ...last, content: `${last.content}\n\n${instruction}` })
        : [...request.messages, { role: 'user', content: instruction } as const];
    const { text } = await scene.chat({ ...request, messages, jsonSchema });
    return { reply: text, ...read(text, jsonSchema) };
  };
  const first = await ask(wish);
  const { reply, output, fault } =
    first.fault === undefined ? first : await ask(`${wish}\nKeep it short. An earlier try failed: ${first.fault}.`);
  if (fault !== undefined)
    throw new DomainError('model_failed', `The model's answer does not fit the schema: ${fault}.`);
  return { reply, output };
}
