import type { ChatMessage, ToolCall } from '@edgeai/schemas';
import { checkedCall } from './arguments/checked-call';
import { ask, type Reply } from './ask';
import { ConstrainedCalls, isSameCall } from './constrained/constrained-calls';
import type { Outcome, Round } from './round';
import { toolNamed } from './tool';

/** A grammar for the answer would block calls, so it is left off. */
function offer({ chat, request, tools }: Round, more: ChatMessage[], onText?: (text: string) => void): Promise<Reply> {
  const { jsonSchema: _schema, jsonMode: _mode, ...free } = request;
  return ask(chat, { ...free, messages: [...request.messages, ...more], tools }, tools, onText);
}

async function retry(round: Round, call: ToolCall, others: readonly ToolCall[]): Promise<ToolCall> {
  const { id, name, fault = '' } = call;
  const { attempts } = await offer(round, [
    { role: 'assistant', content: '', toolCalls: [call] },
    { role: 'tool', toolCallId: id, name, content: `Error: ${fault}. Correct this and call the tool again.` },
  ]);
  const isKnown = toolNamed(name, round.tools) !== undefined;
  const again = attempts.map((attempt) => checkedCall(attempt, round.tools));
  // The model may repeat its other calls too.
  return (
    again.find((next) => (!isKnown || next.name === name) && !others.some((other) => isSameCall(next, other))) ?? call
  );
}

/** A round with a model whose template has tools. Ollama cannot force a call, so a grammar does when need be. */
export async function withNativeTools(round: Round): Promise<Outcome> {
  const { chat, request, tools, forced, onText } = round;
  const answer = async (): Promise<Outcome> => ({ text: (await ask(chat, request, [], onText)).text, calls: [] });
  if (tools.length === 0) return answer();

  const constrained = new ConstrainedCalls(chat, request, tools);
  const wantsProse = !forced && !request.jsonSchema && !request.jsonMode;
  const { text, attempts } = await offer(round, [], wantsProse ? onText : undefined);
  if (attempts.length === 0 && forced) return { text: '', calls: await constrained.calls(true) };
  if (attempts.length === 0 && !wantsProse) return answer();

  const most = request.parallelToolCalls === false ? 1 : undefined;
  const calls = attempts.slice(0, most).map((attempt) => checkedCall(attempt, tools));
  for (const [index, call] of calls.entries()) {
    if (call.fault === undefined) continue;
    calls[index] = await (forced ? constrained.retry(call) : retry(round, call, calls.toSpliced(index, 1)));
  }
  return { text: wantsProse ? text : '', calls };
}
