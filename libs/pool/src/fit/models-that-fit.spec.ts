import { modelsThatFit } from './models-that-fit';

const question = { memoryGib: 4, quantisation: 'q4_k_m', contextTokens: 4096, slots: 1 };
const llama = (changes) => modelsThatFit({ ...question, ...changes }).find(({ model }) => model === 'llama3.2:3b');

test('the default model takes about 2 GB of weights and 448 MiB of context', () => {
  expect((llama({}).weightsGib * 2 ** 30) / 1e9).toBeCloseTo(2, 1);
  expect(llama({}).cacheGib * 1024).toBe(448);
});

test.each([
  [{}, 'yes'],
  [{ slots: 3 }, 'tight'],
  [{ contextTokens: 32_768 }, 'no'],
  [{ quantisation: 'f16' }, 'no'],
])('with %j it fits 4 GiB: %s', (changes, fits) => expect(llama(changes).fits).toBe(fits));

test('a model known only by its size is estimated within a tenth of a known one', () => {
  const [{ totalGib }] = modelsThatFit({ ...question, billions: 3.21 });
  expect(Math.abs(totalGib / llama({}).totalGib - 1)).toBeLessThan(0.1);
});
