import fc from 'fast-check';
import { jsonExcess } from './json-excess';

const membersOf = (value) => (typeof value === 'object' && value !== null ? Object.values(value) : undefined);
const depthOf = (value) => (membersOf(value) ? 1 + Math.max(0, ...membersOf(value).map(depthOf)) : 0);
const countOf = (value) => (membersOf(value) ?? []).reduce((sum, member) => sum + countOf(member), 1);
const values = fc.jsonValue({ stringUnit: fc.constantFrom(...'\\"[]{},a') });
const indents = fc.constantFrom(0, 2);

test('the depth of any JSON is exact, whatever its strings hold', () => {
  const property = fc.property(values, indents, (value, indent) => {
    const within = (levels) => '['.repeat(levels) + JSON.stringify(value, null, indent) + ']'.repeat(levels);
    expect(jsonExcess(within(256 - depthOf(value)))).toBeUndefined();
    expect(jsonExcess(within(257 - depthOf(value)))).toMatch(/nested/);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('and so is the number of its values', () => {
  const property = fc.property(values, indents, (value, indent) => {
    const among = (total) => `[${JSON.stringify(value, null, indent)}${',0'.repeat(total - 1 - countOf(value))}]`;
    expect([jsonExcess(among(250_000)), jsonExcess(among(250_001))]).toEqual([
      undefined,
      'has more than 250,000 values',
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});
