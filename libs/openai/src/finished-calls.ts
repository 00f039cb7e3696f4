import type { ChatResult, ToolCall } from '@edgeai/schemas';

/** A call that the token limit spoiled is left out: most clients run whatever calls they are given. */
export function finishedCalls({ toolCalls = [], finishReason }: ChatResult): ToolCall[] {
  return finishReason === 'length' ? toolCalls.filter(({ fault }) => fault === undefined) : toolCalls;
}
