import { grammarSchema } from './grammar-schema';
import { plainSchema } from './plain-schema';

const grammar = (schema, tokens = undefined) => grammarSchema(plainSchema(schema), tokens);

test('strings and arrays share the budget, within their own limits', () => {
  const text = { type: 'string' };
  const properties = { text, short: { ...text, maxLength: 5 }, list: { type: 'array', items: text } };
  const { text: long, short, list } = grammar({ properties }, 600).properties;
  expect(short.maxLength).toBe(5);
  expect(long.maxLength).toBeGreaterThan(200);
  expect(long.maxLength + list.maxItems * list.items.maxLength).toBeLessThan(1200);
});

test('what llama.cpp cannot compile is left out', () => {
  const properties = {
    code: { type: 'string', pattern: '\\d+(?=x)', maxLength: 5000 },
    count: { type: 'integer', exclusiveMinimum: 0, maximum: Number.MAX_SAFE_INTEGER },
  };
  expect(grammar({ properties, not: { required: ['code'] } })).toEqual({
    type: 'object',
    properties: { code: { type: 'string' }, count: { type: 'integer', minimum: 1 } },
    additionalProperties: false,
  });
});

test('a recursive schema ends in an empty list', () => {
  let level = grammar({ properties: { children: { type: 'array', items: { $ref: '#' } } }, required: ['children'] });
  for (let depth = 0; depth < 3; depth++) level = level.properties.children.items;
  expect(level.properties.children.maxItems).toBe(0);
});

test('references that multiply are refused', () => {
  const properties = Object.fromEntries([...'abcdefghijkl'].map((name) => [name, { $ref: '#' }]));
  expect(() => plainSchema({ properties })).toThrow('too large');
});
