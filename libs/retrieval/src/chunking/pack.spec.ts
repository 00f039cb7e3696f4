import { pack } from './pack';
import { BREAKS } from './spans';

test.each([
  ['words', () => ({ tokens: 1, break: BREAKS.word })],
  ['sentences', () => ({ tokens: 25, break: BREAKS.sentence })],
  ['spans that mostly count for nothing', (at) => ({ tokens: at % 500 < 4 ? 20 : 0, break: at % 500 === 3 ? 2 : 0 })],
])('each of many %s is looked at only a few times', (_name, spanAt) => {
  let reads = 0;
  const spans = Array.from({ length: 10_000 }, (_, at) => ({ start: at, end: at + 1, ...spanAt(at) }));
  const watched = new Proxy(spans, { get: (target, key) => ((reads += Number(key !== 'length')), target[key]) });
  expect(pack(watched, 100).at(-1).end).toBe(spans.length);
  expect(reads).toBeLessThan(6 * spans.length);
});
