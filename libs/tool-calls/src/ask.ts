import type { Chat, ChatRequest } from '@edgeai/schemas';
import { LeakFilter } from './text/leak-filter';
import { ThinkingFilter, withoutThinking } from './text/thinking-filter';
import type { Attempt, Tool } from './tool';

export interface Reply {
  text: string;
  attempts: Attempt[];
}

/** One model call. Its text comes without thinking, and its calls include those of `tools` that it wrote as text. */
export async function ask(
  chat: Chat,
  request: ChatRequest,
  tools: readonly Tool[],
  onText?: (text: string) => void,
): Promise<Reply> {
  // Constrained output is all answer, whatever its strings hold.
  if (request.jsonSchema ?? request.jsonMode) return { text: (await chat(request, onText)).text, attempts: [] };

  const thinking = new ThinkingFilter();
  const streamed = new LeakFilter(tools);
  const show = (text: string): void => {
    if (text !== '') onText?.(text);
  };
  const result = await chat(request, (chunk) => show(streamed.push(thinking.push(chunk))));
  show(streamed.push(thinking.end(), result.finishReason));

  // Read again as a whole, because a call inside thinking that had no opening tag was never meant.
  const whole = new LeakFilter(tools);
  const text = whole.push(withoutThinking(result.text), result.finishReason);
  return { text, attempts: result.toolCalls?.length ? result.toolCalls : whole.calls };
}
