import fc from 'fast-check';
import { LeakFilter } from './leak-filter';
import { ThinkingFilter, withoutThinking } from './thinking-filter';

const tools = [{ name: 'get_weather' }, { name: 'add' }];
const weather = { name: 'get_weather', arguments: { city: 'Oslo }' } };
const call = JSON.stringify(weather);
const runs = { seed: 7, numRuns: 1500 };

function leaks(chunks, ending = 'stop') {
  const filter = new LeakFilter(tools);
  return { text: chunks.map((chunk) => filter.push(chunk)).join('') + filter.push('', ending), calls: filter.calls };
}

function thoughts(chunks) {
  const filter = new ThinkingFilter();
  return { shown: chunks.map((chunk) => filter.push(chunk)).join('') + filter.end(), answer: filter.answer };
}

/** A text made of these pieces, and a split of it. */
const splits = (pieces) =>
  fc
    .tuple(
      fc.array(fc.constantFrom(...pieces), { maxLength: 8 }),
      fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 }),
    )
    .map(([parts, sizes]) => {
      const text = parts.join('');
      const chunks = [];
      for (let at = 0; at < text.length; at += chunks.at(-1).length)
        chunks.push(text.slice(at, at + sizes[chunks.length % sizes.length]));
      return { text, chunks };
    });

test.each([
  [`functools[${call}, ${call}]`, 2],
  [`<tool_call>\n${call}\n</tool_call>\n<tool_call>${call}</tool_call>`, 2],
  [`<tool_call>${call}`, 1],
  [`<tool_call>${call.slice(0, -1)}</tool_call>`, 1],
  [`<|tool_call|>[${call}]<|/tool_call|>`, 1],
  [`\n${call}\n`, 1],
  [`${call}; ${call}`, 2],
  ['```json\n' + call + '\n```', 1],
  ['```json\n' + call + '\n' + call + '\n```', 2],
  [`[TOOL_CALLS] [${call}]`, 1],
  ['[TOOL_CALLS]get_weather[ARGS]{"city": "Oslo }"}', 1],
  ['<|python_tag|>{"name": "get_weather", "parameters": {"city": "Oslo }"}}', 1],
  [`{"type": "function", "function": ${call}}`, 1],
  [`{"tool_calls": [${call}]}`, 1],
  ["{'name': 'get_weather', 'arguments': {'city': 'Oslo }',}}", 1],
])('%j is a call', (text, count) => {
  expect(leaks([...text])).toEqual({ text: '', calls: Array(count).fill(weather) });
});

test.each([
  '{"name": "delete_all", "arguments": {}}',
  '<tool_call>{"name": "delete_all", "arguments": {}}</tool_call>',
  '{"name": "add", "age": 3}',
  'import functools\nx = [1, {2}] if a < b else `c`',
  '```json\n{"city": "Oslo"}\n```',
  '  ',
])('%j is text', (text) => expect(leaks([...text])).toEqual({ text, calls: [] }));

test('a call that the token limit cut is not completed by guessing', () => {
  expect(leaks([call.slice(0, -6)], 'length').calls).toEqual([]);
});

test('text is held only while it could be a call', () => {
  const filter = new LeakFilter(tools);
  const chunks = ['Look: ', '{"na', 'me": "Ann"', ', fun', 'ny ', '{"name": "add"', '}', ' Done'];
  expect(chunks.map((chunk) => filter.push(chunk))).toEqual([
    'Look: ',
    '',
    '{"name": "Ann"',
    ', ',
    'funny ',
    '',
    '',
    'Done',
  ]);
});

test('any split finds the same text and calls', () => {
  const frames = [
    '<tool_call>',
    '</tool_call>',
    '[TOOL_CALLS]',
    'add[ARGS]',
    'functools',
    '<|python_tag|>',
    '```',
    'json',
  ];
  const pieces = [...frames, call, '{"name":"add"', '{"name":"x"}', '{}', ...'[]{}"\',\n a'];
  fc.assert(
    fc.property(splits(pieces), ({ text, chunks }) => void expect(leaks(chunks)).toEqual(leaks([text]))),
    runs,
  );
});

test.each([
  ['\n<think>hm</think>\n\nYes', 'Yes'],
  ['<think>never closed', ''],
  ['hm</think>\nYes', 'Yes'],
  ['Write <think> and </think> around it', 'Write <think> and </think> around it'],
  [' a <thin', ' a <thin'],
])('the answer in %j is %j', (text, answer) => expect(withoutThinking(text)).toBe(answer));

test('tagged thinking is never shown, and of untagged thinking the tag is not', () => {
  expect(thoughts([...'<think>hm</think> Yes']).shown).toBe('Yes');
  expect(thoughts([...'hm.</think> Yes'])).toEqual({ shown: 'hm.Yes', answer: 'Yes' });
});

test('any split finds the same thinking', () => {
  const pieces = ['<think>', '</think>', '<', '</', 'think>', ' ', '\n', 'word'];
  fc.assert(
    fc.property(splits(pieces), ({ text, chunks }) => void expect(thoughts(chunks)).toEqual(thoughts([text]))),
    runs,
  );
});

const prose = fc.string({ unit: fc.constantFrom(...'ab .é🌍\n<>'), maxLength: 12 });
const cutEvery = (text, size) => text.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? [];
const sizes = fc.integer({ min: 1, max: 20 });

test('any arguments come back whole from any frame, and the text before them stays', () => {
  const unit = fc.constantFrom(...'a {}[]"\'\\\n,:é', '</tool_call>', '```', '/*', '//', '“');
  const values = fc.dictionary(fc.string({ unit }), fc.jsonValue({ stringUnit: unit, maxDepth: 2 }), { maxKeys: 3 });
  const frames = fc.constantFrom(
    (json) => json,
    (json) => `<tool_call>\n${json}\n</tool_call>`,
    (json) => `<|python_tag|>${json}<|eom_id|>`,
    (json) => `functools[${json}]`,
    (json) => `[TOOL_CALLS] [${json}]`,
    (json) => '```json\n' + json + '\n```',
  );
  const property = fc.property(prose, values, frames, sizes, (before, given, framed, size) => {
    const json = JSON.stringify({ name: 'add', arguments: given });
    expect(leaks(cutEvery(`So ${before}${framed(json)}`, size))).toEqual({
      text: `So ${before}`,
      calls: [JSON.parse(json)],
    });
  });
  fc.assert(property, { ...runs, numRuns: 400 });
});

test('text that names no offered tool loses nothing', () => {
  const pieces = ['<tool_call>', '</tool_call>', '[TOOL_CALLS]', 'functools', '```', '{"name":"x"', ...'[]{}"\',:\n a'];
  fc.assert(
    fc.property(splits(pieces), ({ text, chunks }) => void expect(leaks(chunks)).toEqual({ text, calls: [] })),
    runs,
  );
});

test('whatever was thought, exactly the answer is left', () => {
  const property = fc.property(prose, prose, sizes, (thought, answer, size) => {
    const rest = answer.trimStart();
    expect(thoughts(cutEvery(`<think>${thought}</think>${answer}`, size))).toEqual({ shown: rest, answer: rest });
    expect(thoughts(cutEvery(`${thought}</think>${answer}`, size)).answer).toBe(rest);
    expect(thoughts(cutEvery(answer, size))).toEqual({ shown: answer, answer });
  });
  fc.assert(property, { ...runs, numRuns: 400 });
});
