import type { ChatMessage, ToolCall } from '@edgeai/schemas';
import { checkedCall } from './arguments/checked-call';
import { ask } from './ask';
import { ConstrainedCalls, isSameCall } from './constrained/constrained-calls';
import { flattened, withUserText } from './constrained/flattened';
import type { Outcome, Round } from './round';

function callsOfThisTurn(messages: readonly ChatMessage[]): ToolCall[] {
  const start = messages.findLastIndex(({ role }) => role === 'user');
  return messages.slice(start + 1).flatMap(({ toolCalls = [] }) => toolCalls);
}

/** A round with a model that has no tools of its own. */
export async function withConstraints({ chat, request, tools, forced, onText }: Round): Promise<Outcome> {
  const constrained = new ConstrainedCalls(chat, request, tools);
  const earlier = callsOfThisTurn(request.messages);
  // A small model asks again for what it has just been told, and would never get to its answer.
  const isNew = (call: ToolCall): boolean => forced || !earlier.some((other) => isSameCall(call, other));
  const chosen = tools.length > 0 ? (await constrained.calls(forced)).filter(isNew) : [];
  if (chosen.length > 0) return { text: '', calls: chosen };

  const turns = flattened(request.messages);
  const hasResults = request.messages.at(-1)?.role === 'tool';
  const messages = hasResults ? withUserText(turns, 'Answer the request with these results.') : turns;
  const { text, attempts } = await ask(chat, { ...request, messages }, tools, onText);
  const calls: ToolCall[] = [];
  for (const attempt of attempts.slice(0, request.parallelToolCalls === false ? 1 : undefined)) {
    const call = checkedCall(attempt, tools);
    calls.push(call.fault === undefined ? call : await constrained.retry(call));
  }
  return { text, calls };
}
