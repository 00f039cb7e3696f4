import type { ToolCall } from '@edgeai/schemas';
import { isObject } from '../json';
import { newCallId } from '../new-call-id';
import { type Attempt, type Tool, toolNamed } from '../tool';
import { faultOf } from './fault-of';
import { repaired } from './repaired';

function judged({ name, arguments: given, cut }: Attempt, tools: readonly Tool[]): [string, unknown, string?] {
  const tool = toolNamed(name, tools);
  if (!tool) return [name, given, `There is no such tool. The tools are: ${tools.map((one) => one.name).join(', ')}`];
  if (cut) return [tool.name, {}, 'The arguments were cut off at the token limit. Keep them short'];
  const value = repaired(given === '' ? {} : (given ?? {}), tool.parameters);
  return [tool.name, value, isObject(value) ? faultOf(value, tool.parameters) : 'arguments: must be a JSON object'];
}

/** The call with its name and arguments repaired, and a `fault` if it is invalid even so. */
export function checkedCall(attempt: Attempt, tools: readonly Tool[]): ToolCall {
  const [name, value, fault] = judged(attempt, tools);
  return { id: newCallId(), name, arguments: isObject(value) ? value : {}, ...(fault !== undefined && { fault }) };
}
