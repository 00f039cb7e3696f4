import { looseJson } from '../json';
import { type Attempt, toolNamed } from '../tool';
import { balancedLength } from './balanced-length';
import { CALL_KEYS, callsIn } from './calls-in';

/** `undecided` only while more text may come. No later text changes any other verdict. */
export type Verdict = 'text' | 'undecided' | { calls: Attempt[]; length: number };

/** Whether the text goes on, or else how it ended. */
export type Ending = 'open' | 'stop' | 'length';

type Tools = readonly { name: string }[];

/** What opens a call and what closes it. An opener comes before any other that it starts with. */
const FRAMES: readonly (readonly [string, string])[] = [
  ['<tool_call>', '</tool_call>'],
  ['<|tool_call|>', '<|/tool_call|>'],
  ['<|python_tag|>', '<|eom_id|>'],
  ['[TOOL_CALLS]', ''],
  ['functools', ''],
  ['```json', '```'],
  ['```tool_call', '```'],
  ['```', '```'],
];

/** Judges by the first key, and by the name if that comes first, so that other JSON and code stream freely. */
function mayBeCall(body: string, tools: Tools): boolean {
  if (/^(\[\s*)?$/.test(body)) return true;
  const [opening, key = ''] = /^(?:\[\s*)?\{\s*["']?(\w*)/.exec(body) ?? [];
  if (opening === undefined) return false;
  const rest = body.slice(opening.length);
  if (rest === '') return CALL_KEYS.some((known) => known.startsWith(key));
  const name = key === 'name' ? /^["']?\s*:\s*["']([^"']*)["']/.exec(rest)?.[1] : undefined;
  return CALL_KEYS.includes(key) && (name === undefined || toolNamed(name, tools) !== undefined);
}

/** Newer Mistral models write `[TOOL_CALLS]name[ARGS]{…}`. */
function namedBody(text: string, tools: Tools): { name: string; length: number } | 'undecided' | undefined {
  const heads = tools.map(({ name }) => ({ name, head: `${name}[ARGS]` }));
  const found = heads.find(({ head }) => text.startsWith(head));
  if (found) return { name: found.name, length: found.head.length };
  return heads.some(({ head }) => head.startsWith(text)) ? 'undecided' : undefined;
}

/** Does `text` start with a call of one of these tools? */
export function readLeak(text: string, tools: Tools, ending: Ending): Verdict {
  const waiting = ending === 'open' ? 'undecided' : 'text';
  if (FRAMES.some(([opener]) => opener.startsWith(text))) return waiting;
  const [opener, closer] = FRAMES.find(([start]) => text.startsWith(start)) ?? ['', ''];
  let body = opener === '' ? text : text.slice(opener.length).trimStart();

  const named = opener === '[TOOL_CALLS]' ? namedBody(body, tools) : undefined;
  if (named === 'undecided') return waiting;
  if (named) body = body.slice(named.length).trimStart();
  if (named ? !/^(\{|$)/.test(body) : !mayBeCall(body, tools)) return 'text';

  // A model that stops by itself has often left out only a last bracket. One that was cut off has left out more.
  const length = balancedLength(body) ?? (ending === 'stop' ? body.length : undefined);
  if (length === undefined) return waiting;
  const json = body.slice(0, length);
  const value = looseJson(closer === '' ? json : json.trimEnd().replace(/(<\/tool_call>|```)$/, ''));
  const calls = named ? [{ name: named.name, arguments: value }] : callsIn(value, tools);
  if (calls.length === 0) return 'text';

  const after = body.slice(length).trimStart();
  if (closer === '' || !(after.startsWith(closer) || closer.startsWith(after))) {
    return { calls, length: text.length - body.length + length };
  }
  if (after.length < closer.length && ending === 'open') return 'undecided';
  return { calls, length: text.length - after.slice(closer.length).length };
}
