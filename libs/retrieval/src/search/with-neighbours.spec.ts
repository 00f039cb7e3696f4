import { bestOfEachRecord, withNeighbours } from './with-neighbours';

const candidate = (recordId, score, rest = {}) => ({
  kind: 'journal',
  recordId,
  score,
  part: 0,
  section: 0,
  start: 0,
  ...rest,
});
const readerOf = (sides) => ({ neighbours: async ({ recordId }) => sides[recordId] ?? [[], []] });
const scores = async (candidates, sides) =>
  (await withNeighbours(candidates, readerOf(sides))).map(({ recordId, score }) => [
    recordId,
    Number(score.toFixed(3)),
  ]);

test('the first passage of each record is kept, and an id in another kind is another record', () => {
  const candidates = [candidate('a', 1), candidate('a', 0.9, { start: 5 }), candidate('a', 0.8, { kind: 'chats' })];
  expect(bestOfEachRecord(candidates)).toEqual([candidates[0], candidates[2]]);
});

test('a nearer neighbour gains more, and one that does not match is not brought in', async () => {
  const candidates = [candidate('a', 1), candidate('other', 0.2), candidate('far', 0.1), candidate('near', 0.1)];
  expect(await scores(candidates, { a: [['near'], ['absent', 'far']] })).toEqual([
    ['a', 1],
    ['near', 0.4],
    ['far', 0.25],
    ['other', 0.2],
  ]);
});

test('a record lends once, however many passages it has, and only within its kind', async () => {
  const candidates = [
    candidate('a', 1),
    candidate('a', 1, { start: 5 }),
    candidate('b', 0.1),
    candidate('b', 0.1, { kind: 'chats' }),
  ];
  expect((await scores(candidates, { a: [['b'], []] })).slice(2)).toEqual([
    ['b', 0.4],
    ['b', 0.1],
  ]);
});

test('no score passes 1', async () => {
  expect(await scores([candidate('a', 1), candidate('b', 0.95)], { a: [[], ['b']] })).toEqual([
    ['b', 1],
    ['a', 0.8],
  ]);
});

test('a record far down the list lends nothing', async () => {
  const candidates = [...'gfedcba'].map((id) => candidate(id, 0.5));
  expect(await withNeighbours(candidates, readerOf({ b: [['a'], []] }))).toEqual(candidates);
});
