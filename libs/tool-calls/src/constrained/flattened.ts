import type { ChatMessage } from '@edgeai/schemas';

/** Adds to the last turn if that is the user's: many templates insist that the roles alternate. */
export function withUserText(messages: readonly ChatMessage[], content: string, images: string[] = []): ChatMessage[] {
  const last = messages.at(-1);
  const isOpen = last?.role === 'user';
  const all = [...(isOpen ? (last.images ?? []) : []), ...images];
  const turn: ChatMessage = { role: 'user', content: isOpen ? `${last.content}\n\n${content}` : content };
  return [...messages.slice(0, isOpen ? -1 : undefined), all.length > 0 ? { ...turn, images: all } : turn];
}

/**
 * The conversation for a template that has no tool role. Each call is told with its result in the user's turn: shown
 * as the assistant's own words, a small model would imitate it instead of answering.
 */
export function flattened(messages: readonly ChatMessage[]): ChatMessage[] {
  const calls = new Map<string | undefined, string>();
  let turns: ChatMessage[] = [];
  for (const { role, content, images, toolCalls = [], toolCallId, name = 'a tool' } of messages) {
    for (const call of toolCalls) calls.set(call.id, `${call.name} for ${JSON.stringify(call.arguments)}`);
    if (role === 'tool') turns = withUserText(turns, `Result of ${calls.get(toolCallId) ?? name}:\n${content}`, images);
    else if (toolCalls.length === 0 || content !== '') turns.push({ role, content, ...(images && { images }) });
  }
  return turns;
}
