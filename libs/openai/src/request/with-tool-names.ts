import { type ChatMessage, invalidRequest } from '@edgeai/schemas';

/** OpenAI ties a result to its call by id, and models' templates by the tool's name. */
export function withToolNames(messages: readonly ChatMessage[], field: string): ChatMessage[] {
  const names = new Map<string | undefined, string>();
  return messages.map((message) => {
    for (const { id, name } of message.toolCalls ?? []) names.set(id, name);
    if (message.role !== 'tool') return message;
    const name = names.get(message.toolCallId);
    if (name === undefined)
      throw invalidRequest({ field, message: 'has a tool result whose call does not come before it' });
    return { ...message, name };
  });
}
