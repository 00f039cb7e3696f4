import type { ChatMessage } from '@edgeai/schemas';

export function lengthOf(messages: readonly ChatMessage[]): number {
  return messages.reduce((sum, { content }) => sum + content.length, 0);
}

/** The messages up to this many characters of their content. */
export function promptPrefix(messages: readonly ChatMessage[], characters: number): ChatMessage[] {
  const prefix: ChatMessage[] = [];
  let left = characters;
  for (const message of messages) {
    if (left <= 0) break;
    prefix.push({ ...message, content: message.content.slice(0, left).replace(/[\ud800-\udbff]$/, '') });
    left -= message.content.length;
  }
  return prefix;
}

/** How many characters of content two prompts have in common from their start. */
export function sharedLength(messages: readonly ChatMessage[], others: readonly ChatMessage[]): number {
  let shared = 0;
  for (const [index, { role, content }] of messages.entries()) {
    const other = others[index];
    if (other?.role !== role) break;
    let same = 0;
    while (same < content.length && content[same] === other.content[same]) same++;
    shared += same;
    if (content !== other.content) break;
  }
  return shared;
}
