import { Classifier } from './classifier';
import { LinearModel, packWeights } from './linear-model';
import weights from './weights.json' with { type: 'json' };

test('the weights fit in the package', () => {
  expect(JSON.stringify(weights).length).toBeLessThan(3_000_000);
});

test.each([{ format: 0 }, { subtypes: 'greeting question' }])('weights with %j are refused', (change) => {
  expect(() => new Classifier({ ...weights, ...change })).toThrow('npm run train:router');
});

test('the confidences of the four intents add up to one', () => {
  const guesses = new Classifier(weights).guesses('tennis friday', {});
  expect(guesses.map(({ type }) => type)).toEqual(['chitchat', 'app_query', 'app_action', 'general']);
  expect(guesses.reduce((sum, { confidence }) => sum + confidence, 0)).toBeCloseTo(1);
});

test('packing keeps the weights that matter', () => {
  const rows = new Map([
    [7, Float32Array.of(2, -1, 0.01)],
    [2 ** 30 - 1, Float32Array.of(0, -2, 0.5)],
  ]);
  const features = new Map([
    [7, 1],
    [8, 1],
    [2 ** 30 - 1, 0.5],
  ]);
  const scores = new LinearModel(packWeights(rows, 3, 0.1)).scores(features);
  expect(scores).toEqual([expect.closeTo(2, 1), expect.closeTo(-2, 1), expect.closeTo(0.25, 1)]);
});
