import { isDeepStrictEqual } from 'node:util';
import {
  type ChatMessage,
  type ChatRequest,
  type ChatResult,
  estimateTokens,
  excerpt,
  type ToolCall,
} from '@edgeai/schemas';
import { runTool, type Tool } from '@edgeai/tools';
import type { Scene } from '../scene';
import { type Runner, type Used, useTool } from './use-tool';

const CALLS_A_STEP = 8;
/** With less room than this for another result, the model has to answer. */
const LEAST_TOKENS = 40;
const FRAME_TOKENS = 16;

export interface Looped {
  /** The request with the calls and their results added to its messages. */
  request: ChatRequest;
  used: Used[];
  /** Absent when the model still has to answer, or the user to agree. */
  answer?: ChatResult;
  /** Calls that wait for the user's consent. */
  held?: ToolCall[];
}

function within(text: string, tokens: number): string {
  let kept = text;
  while (estimateTokens(kept) > tokens && kept.length > 20)
    kept = excerpt(kept, Math.floor(Array.from(kept).length * 0.85));
  return kept;
}

function runnerOf(call: ToolCall, tool: Tool | undefined): Runner {
  if (tool && call.fault === undefined) return (context, limit) => runTool(tool, call.arguments, context, limit);
  return () => Promise.resolve({ status: 'failed', text: call.fault ?? 'There is no such tool.' });
}

/**
 * Lets the model call tools until it answers, or runs out of steps or of `room`, the tokens kept for results.
 * A call has been repaired, checked and retried once by the time it gets here.
 */
export async function toolLoop(
  scene: Scene,
  first: ChatRequest,
  tools: readonly Tool[],
  room: number,
  onText: (text: string) => void,
): Promise<Looped> {
  const definitions = tools.map(({ name, description, parameters }) => ({ name, description, parameters }));
  const toolOf = (call: ToolCall): Tool | undefined => tools.find(({ name }) => name === call.name);
  const used: Used[] = [];
  let [request, left] = [first, room];
  for (let step = 0; tools.length > 0 && step < scene.limits.toolSteps && left >= LEAST_TOKENS; step++) {
    const answer = await scene.chat({ ...request, tools: definitions }, onText);
    if (!answer.toolCalls) return { request, used, answer };
    const isRepeat = (call: ToolCall, others: readonly Pick<ToolCall, 'name' | 'arguments'>[]): boolean =>
      others.some((other) => other.name === call.name && isDeepStrictEqual(other.arguments, call.arguments));
    const calls = answer.toolCalls
      .filter((call, at, all) => !isRepeat(call, [...used, ...all.slice(0, at)]))
      .slice(0, CALLS_A_STEP);
    if (calls.length === 0) break;
    const held = calls.filter((call) => call.fault === undefined && toolOf(call)?.isReadOnly === false);
    if (held.length > 0) return { request, used, held };

    const results = await Promise.all(calls.map((call) => useTool(scene, call, runnerOf(call, toolOf(call)))));
    left -= estimateTokens(answer.text + JSON.stringify(calls)) + FRAME_TOKENS * calls.length;
    const share = Math.max(LEAST_TOKENS, left / calls.length);
    const replies = results.map(({ name, status, result }, at): ChatMessage => {
      const content = within(status === 'done' ? result : `Error: ${result}`, share);
      return { role: 'tool', name, toolCallId: calls[at]?.id, content };
    });
    left -= replies.reduce((sum, { content }) => sum + estimateTokens(content), 0);
    used.push(...results);
    request = {
      ...request,
      messages: [...request.messages, { role: 'assistant', content: answer.text, toolCalls: calls }, ...replies],
    };
    if (answer.text.trim() !== '') onText('\n\n');
    // Its one retry is spent.
    if (calls.every(({ fault }) => fault !== undefined)) break;
  }
  return { request, used };
}
