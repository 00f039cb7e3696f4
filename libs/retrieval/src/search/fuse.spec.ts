import { fuse } from './fuse';

const place = { kind: 'journal', revision: 'r', part: 0, section: 0, start: 0, end: 9 };
const list = (scores) => Object.entries(scores).map(([recordId, score]) => ({ ...place, recordId, score }));
const fused = (dense, sparse, limit = 10) => fuse({ dense: list(dense), sparse: list(sparse) }, limit, 0.25);
const scores = (...given) => fused(...given).map(({ recordId, score }) => [recordId, score]);

test('a passage that both lists have comes before the best of either', () => {
  expect(scores({ a: 0.75, both: 0.625 }, { b: 8, both: 6 })).toEqual([
    ['both', 0.75],
    ['b', 0.5],
    ['a', 0.5],
  ]);
});

test('one list alone has the whole scale, and an unrelated vector is no match', () => {
  expect(scores({ far: 0.25 }, { a: 4, b: 1 })).toEqual([
    ['a', 1],
    ['b', 0.25],
  ]);
  expect(scores({ a: 0.75, b: 0.5 }, {})).toEqual([
    ['a', 1],
    ['b', 0.5],
  ]);
  expect(scores({ far: 0.1 }, {})).toEqual([]);
});

test('a list that was cut off is scaled from its last score, even when all are equal', () => {
  expect(scores({}, { a: 6, b: 5, c: 4 }, 3)).toEqual([
    ['a', 1],
    ['b', 0.5],
    ['c', 0],
  ]);
  expect(scores({}, { a: 4, b: 4 }, 2)).toEqual([
    ['b', 1],
    ['a', 1],
  ]);
});

test('the cosine is kept where there is one', () => {
  expect(fused({ a: 0.5 }, { a: 2, b: 1 }).map(({ cosine }) => cosine)).toEqual([0.5, undefined]);
});

test('passages of one record stay apart, and ties do not depend on the order they came in', () => {
  const sparse = [{}, { start: 5 }, { section: 1 }, { part: 1 }].map((at) => ({
    ...place,
    recordId: 'a',
    score: 1,
    ...at,
  }));
  expect(fuse({ dense: [], sparse: [...sparse].reverse() }, 10, 0)).toEqual(sparse);
});
