import { isObject } from '../json';
import { type Attempt, toolNamed } from '../tool';

const NAME_KEYS = ['name', 'function', 'tool', 'tool_name'];
const ARGUMENT_KEYS = ['arguments', 'parameters', 'args', 'input'];

/** Every key that a call, or a wrapper around calls, can have. */
export const CALL_KEYS = [...NAME_KEYS, ...ARGUMENT_KEYS, 'type', 'id', 'tool_calls'];

/** The calls that a JSON value spells. None unless all of it is calls of these tools: other JSON is an answer. */
export function callsIn(value: unknown, tools: readonly { name: string }[]): Attempt[] {
  if (Array.isArray(value)) {
    const each = value.map((item) => callsIn(item, tools));
    return each.every((calls) => calls.length > 0) ? each.flat() : [];
  }
  if (!isObject(value) || Object.keys(value).some((key) => !CALL_KEYS.includes(key))) return [];
  const wrapped = value.tool_calls ?? (isObject(value.function) ? value.function : undefined);
  if (wrapped) return callsIn(wrapped, tools);
  const name = NAME_KEYS.map((key) => value[key]).find((found) => typeof found === 'string');
  if (name === undefined || !toolNamed(name, tools)) return [];
  return [{ name, arguments: ARGUMENT_KEYS.map((key) => value[key]).find((found) => found !== undefined) }];
}
