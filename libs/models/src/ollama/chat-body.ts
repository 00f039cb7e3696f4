import type { ChatMessage, ChatRequest } from '@edgeai/schemas';
import type { Message, Tool } from 'ollama';

function messageOf({ role, content, images, toolCalls, toolCallId, name }: ChatMessage): Message {
  const calls = toolCalls?.map((call) => ({ id: call.id, function: { name: call.name, arguments: call.arguments } }));
  // As bytes: given a string that happens to be a path, the client would send that file from this machine.
  const pictures = images?.map((image) => Buffer.from(image, 'base64'));
  const message = { role, content, images: pictures, tool_calls: calls, tool_name: name, tool_call_id: toolCallId };
  return message;
}

interface ChatBody {
  messages: Message[];
  tools: Tool[] | undefined;
  format: string | object | undefined;
  think: false;
  options: object;
}

/** A request in Ollama's terms. Left without a limit, Ollama would allow ten windows of tokens. */
export function chatBody(request: ChatRequest, contextTokens: number): ChatBody {
  return {
    messages: request.messages.map(messageOf),
    tools: request.tools?.map((tool) => ({ type: 'function', function: tool })),
    format: request.jsonSchema ?? (request.jsonMode ? 'json' : undefined),
    think: false,
    options: {
      num_predict: Math.min(request.maxTokens ?? contextTokens, contextTokens),
      temperature: request.temperature,
      top_p: request.topP,
      frequency_penalty: request.frequencyPenalty,
      presence_penalty: request.presencePenalty,
      // Ollama reads -1 as "any seed".
      seed: request.seed === undefined ? undefined : request.seed & 0x7fffffff,
      stop: request.stop,
    },
  };
}
