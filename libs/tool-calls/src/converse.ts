import type { Chat, ChatRequest, ChatResult } from '@edgeai/schemas';
import { offeredTools } from './offered-tools';
import { grammarSchema } from './schema/grammar-schema';
import { plainSchema } from './schema/plain-schema';
import { withoutThinking } from './text/thinking-filter';
import { withConstraints } from './with-constraints';
import { withNativeTools } from './with-native-tools';

export interface Speaker {
  /** One bare generation. It is given `tools` and tool messages only if it has `nativeTools`. */
  chat: Chat;
  nativeTools: boolean;
}

/** Answers a request in as many generations as its tools need, with the same result on every kind of model. */
export async function converse(
  speaker: Speaker,
  given: ChatRequest,
  onText: (text: string) => void,
): Promise<ChatResult> {
  const { tools: _definitions, ...request } = given;
  request.messages = given.messages.map((message) =>
    message.role === 'assistant' ? { ...message, content: withoutThinking(message.content) } : message,
  );
  if (given.jsonSchema) request.jsonSchema = grammarSchema(plainSchema(given.jsonSchema));

  const results: ChatResult[] = [];
  const chat: Chat = async (step, onChunk) => {
    const result = await speaker.chat(step, onChunk);
    results.push(result);
    return result;
  };
  const forced = given.toolChoice === 'required' || typeof given.toolChoice === 'object';
  const round = { chat, request, tools: offeredTools(given), forced, onText };
  const { text, calls } = await (speaker.nativeTools ? withNativeTools(round) : withConstraints(round));

  const isComplete = calls.length > 0 && calls.every(({ fault }) => fault === undefined);
  return {
    text,
    ...(calls.length > 0 && { toolCalls: calls }),
    finishReason: isComplete ? 'stop' : (results.at(-1)?.finishReason ?? 'stop'),
    promptTokens: results.reduce((sum, { promptTokens }) => sum + promptTokens, 0),
    completionTokens: results.reduce((sum, { completionTokens }) => sum + completionTokens, 0),
    modelCalls: results.length,
  };
}
