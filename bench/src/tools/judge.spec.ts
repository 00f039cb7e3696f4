import { rowSchema } from './bfcl';
import { judge } from './judge';

const properties = {
  to: { type: 'string' },
  sizes: { type: 'array', items: { type: 'float' } },
  unit: { type: 'string', enum: ['m', 'km'] },
};
const row = rowSchema.parse({
  id: 'sample',
  question: [[]],
  function: [{ name: 'go', description: '', parameters: { type: 'dict', properties, required: ['to'] } }],
  ground_truth: [{ go: { to: ['New York'], sizes: [[1, 2.5]], unit: ['', 'km'] } }],
});

test.each([
  [{ to: 'new york', sizes: [1, 2.5] }, true, true],
  [{ to: 'New York', sizes: [1, 2.5], unit: 'm' }, true, false],
  [{ to: 'New York' }, true, false],
  [{ sizes: [1, 2.5] }, false, false],
  [{ to: 'New York', sizes: ['1'] }, false, false],
  [{ to: 'New York', unit: 'mile' }, false, false],
  [{ to: 'New York', extra: 1 }, false, false],
])('%j is valid: %s, right: %s', (values, valid, right) => {
  expect(judge({ name: 'go', arguments: values }, row)).toEqual({ valid, right });
});
