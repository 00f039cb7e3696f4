import { randomUUID } from 'node:crypto';
import { openVectors, type VectorsOptions } from './open-vectors';
import { point, query, seeded, unit, weights } from './points.fixture';
import type { Match, Point, VectorQuery, Vectors } from './vectors';

const uniqueName = () => `edgeai_test_${randomUUID().replaceAll('-', '')}`;
const rarity = (population: number, holders: number) => Math.log((population + 1) / (holders + 0.5));
const scores = (matches: Match[]) => matches.map(({ recordId, score }) => [recordId, score]);
const near = (score: number) => expect.closeTo(score, 4);

/** What every adapter must do. It touches only collections and aliases of its own, and drops them. */
export function vectorsContract(location: () => VectorsOptions['location']): void {
  let vectors: Vectors;
  let alias: string;
  let collection: string;
  let made: string[];

  function reservedName(): string {
    made.push(uniqueName());
    return made.at(-1);
  }

  async function created(dimensions: number): Promise<string> {
    const name = reservedName();
    await vectors.create(name, dimensions);
    return name;
  }

  const upsert = (userId: string, ...points: Point[]) => vectors.upsert(collection, userId, points);
  const search = (userId: string, changes?: Partial<VectorQuery>) => vectors.search(collection, userId, query(changes));

  /** Checks that both lists hold the same points, and names them. */
  async function found(userId: string, changes?: Partial<VectorQuery>, name = (match: Match) => match.recordId) {
    const { dense, sparse } = await search(userId, changes);
    expect(sparse.map(name).sort()).toEqual(dense.map(name).sort());
    return dense.map(name).sort();
  }

  beforeEach(async () => {
    made = [];
    alias = uniqueName();
    vectors = await openVectors({ location: location(), alias });
    collection = await created(3);
  });

  afterEach(async () => {
    for (const name of made) await vectors.drop(name);
    await vectors.close();
  });

  test("erasing takes a user's points from every collection, and nobody else's", async () => {
    const next = await created(3);
    await upsert('ann', point('a'), point('b', { kind: 'fact' }));
    await upsert('bob', point('c'));
    await vectors.upsert(next, 'ann', [point('a')]);
    await vectors.erase([collection, reservedName(), next], 'ann');
    expect([await found('ann'), await found('bob')]).toEqual([[], ['c']]);
    expect(await vectors.search(next, 'ann', query())).toEqual({ dense: [], sparse: [] });
  });

  describe('scores', () => {
    test('a match is the whole place and a score', async () => {
      const place = { kind: 'fact', recordId: 'é "a"', revision: 'r', part: 1, section: 2, start: 3, end: 4 };
      await upsert('ann', point('', place));
      expect(await search('ann')).toEqual({
        dense: [{ ...place, score: near(1) }],
        sparse: [{ ...place, score: near(rarity(1, 1)) }],
      });
    });

    test('dense matches are ranked by cosine, and cut at the limit', async () => {
      await upsert(
        'ann',
        point('opposite', { dense: unit(-1, 0, 0) }),
        point('close', { dense: unit(4, 3, 0) }),
        point('far', { dense: unit(3, 0, 4) }),
      );
      const ranking = [
        ['close', near(0.8)],
        ['far', near(0.6)],
        ['opposite', near(-1)],
      ];
      expect(scores((await search('ann')).dense)).toEqual(ranking);
      expect(scores((await search('ann', { limit: 2 })).dense)).toEqual(ranking.slice(0, 2));
    });

    test('sparse matches are ranked by weight times rarity, and cut at the limit', async () => {
      const largest = 2 ** 32 - 1;
      await upsert(
        'ann',
        point('common', { sparse: weights({ 0: 0.5 }) }),
        point('both', { sparse: { indices: [largest, 0], values: [2, 1.5] } }),
        point('neither', { sparse: weights({ 7: 9 }) }),
      );
      const terms = [largest, 0, 99];
      const ranking = [
        ['both', near(1.5 * rarity(3, 2) + 2 * rarity(3, 1))],
        ['common', near(0.5 * rarity(3, 2))],
      ];
      expect(scores((await search('ann', { terms })).sparse)).toEqual(ranking);
      expect(scores((await search('ann', { terms, limit: 1 })).sparse)).toEqual(ranking.slice(0, 1));
    });

    test('rarity counts what the query leaves out, but not points without terms or removed ones', async () => {
      await upsert('ann', point('a'), point('b'), point('c', { kind: 'fact' }), point('gone'));
      await upsert('ann', point('other', { sparse: weights({ 2: 1 }) }), point('wordless', { sparse: weights({}) }));
      await vectors.remove(collection, 'ann', [{ kind: 'note', recordId: 'gone' }]);
      const { sparse } = await search('ann', { kinds: ['note'], without: ['b'] });
      expect(scores(sparse)).toEqual([['a', near(rarity(4, 3))]]);
    });

    test('after many writes and removals, both lists are those of a plain calculation', async () => {
      const random = seeded();
      // Vectors that lean one way, as those of real models do.
      const vector = () => unit(...Array.from({ length: 61 }, (_, index) => random() - (index % 3) / 2));
      const make = (index: number) => {
        const terms = Array.from({ length: 6 }, () => [Math.floor(40 * random() ** 2), 0.5 + random()]);
        return point(`r${index}`, { dense: vector(), sparse: weights(Object.fromEntries(terms)) });
      };
      collection = await created(61);
      const first = Array.from({ length: 2000 }, (_, index) => make(index));
      const later = Array.from({ length: 600 }, (_, index) => make(1700 + index));
      await upsert('ann', ...first);
      await vectors.remove(
        collection,
        'ann',
        first.filter((_, index) => index % 4 === 0),
      );
      await upsert('ann', ...later);

      const left = [...first.slice(0, 1700).filter((_, index) => index % 4 !== 0), ...later];
      const best = (scoreOf: (each: Point) => number) =>
        left
          .map((each) => ({ recordId: each.recordId, score: scoreOf(each) }))
          .sort((one, other) => other.score - one.score)
          .slice(0, 15)
          .map(({ recordId, score }) => [recordId, near(score)]);
      const dense = vector();
      const terms = [0, 3, 30];
      const rarities = new Map(
        terms.map((term) => [
          term,
          rarity(left.length, left.filter((each) => each.sparse.indices.includes(term)).length),
        ]),
      );
      const matches = await search('ann', { dense, terms, limit: 15 });
      expect(scores(matches.dense)).toEqual(best((each) => each.dense.reduce((sum, x, at) => sum + x * dense[at], 0)));
      expect(scores(matches.sparse)).toEqual(
        best(({ sparse }) =>
          sparse.indices.reduce((sum, term, at) => sum + sparse.values[at] * (rarities.get(term) ?? 0), 0),
        ),
      );
    });
  });

  describe('users', () => {
    test('each finds only their own points', async () => {
      await upsert('ann', point('a'));
      await upsert('bob', point('b'));
      expect([await found('ann'), await found('bob'), await found('cy')]).toEqual([['a'], ['b'], []]);
    });

    test("the same place is a different point for each, and one cannot replace or remove another's", async () => {
      await upsert('ann', point('a'));
      await upsert('bob', point('a', { dense: unit(0, 1, 0) }));
      await vectors.remove(collection, 'bob', [{ kind: 'note', recordId: 'a' }]);
      expect(scores((await search('ann')).dense)).toEqual([['a', near(1)]]);
      expect(await found('bob')).toEqual([]);
    });

    test("one's points do not change another's scores", async () => {
      await upsert('ann', point('a'), point('b', { sparse: weights({ 2: 1 }) }));
      await upsert('bob', point('c'), point('d'), point('e'));
      expect(scores((await search('ann')).sparse)).toEqual([['a', near(rarity(2, 1))]]);
    });
  });

  describe('queries', () => {
    test('find only the kinds they name', async () => {
      await upsert('ann', point('a'), point('b', { kind: 'fact' }), point('c', { kind: 'event' }));
      expect(await found('ann', { kinds: ['fact', 'event'] })).toEqual(['b', 'c']);
      expect(await found('ann', { kinds: [] })).toEqual([]);
    });

    test('leave records out before the limit is applied', async () => {
      await upsert('ann', point('a'), point('a', { part: 1 }));
      await upsert('ann', point('b', { dense: unit(1, 1, 0), sparse: weights({ 1: 0.1 }) }));
      expect(await found('ann', { without: ['a'], limit: 1 })).toEqual(['b']);
      expect(await found('ann', { without: [] })).toEqual(['a', 'a', 'b']);
    });

    test('may lack the vector, the terms or both', async () => {
      await upsert('ann', point('a'));
      const one = [expect.objectContaining({ recordId: 'a' })];
      expect(await search('ann', { dense: undefined })).toEqual({ dense: [], sparse: one });
      expect(await search('ann', { terms: [] })).toEqual({ dense: one, sparse: [] });
      expect(await search('ann', { dense: undefined, terms: [] })).toEqual({ dense: [], sparse: [] });
    });
  });

  describe('writes', () => {
    test('the same place again replaces the point, also within one call', async () => {
      await upsert('ann', point('a'));
      const changed = point('a', { dense: unit(0, 1, 0), sparse: weights({ 2: 3 }) });
      await upsert('ann', changed, changed);
      const { dense, sparse } = await search('ann', { terms: [1, 2] });
      expect([scores(dense), scores(sparse)]).toEqual([[['a', near(0)]], [['a', near(3 * rarity(1, 1))]]]);
    });

    test('a place that differs in anything is another point', async () => {
      const changes = [{}, { kind: 'fact' }, { revision: 'r' }, { part: 1 }, { section: 1 }, { start: 1 }, { end: 1 }];
      await upsert('ann', ...changes.map((change) => point('a', change)));
      expect(await found('ann')).toHaveLength(changes.length);
    });

    test('a removal takes one kind of record, and spares the revision to keep', async () => {
      const revised = ['a', 'b'].flatMap((id) => [point(id), point(id, { revision: 'second' })]);
      await upsert('ann', ...revised, point('a', { kind: 'fact' }), point('c'));
      await vectors.remove(collection, 'ann', [
        { kind: 'note', recordId: 'a' },
        { kind: 'note', recordId: 'b', keep: 'second' },
        { kind: 'note', recordId: 'unknown' },
      ]);
      const left = await found('ann', {}, ({ kind, recordId, revision }) => `${kind} ${recordId} ${revision}`);
      expect(left).toEqual(['fact a first', 'note b second', 'note c first']);
    });

    test('a long record is removed whole', async () => {
      await upsert('ann', point('short'), ...Array.from({ length: 200 }, (_, part) => point('long', { part })));
      await vectors.remove(collection, 'ann', [{ kind: 'note', recordId: 'long' }]);
      expect(await found('ann')).toEqual(['short']);
    });

    test('empty lists change nothing', async () => {
      await upsert('ann', point('a'));
      await upsert('ann');
      await vectors.remove(collection, 'ann', []);
      expect(await found('ann')).toEqual(['a']);
    });

    test('a point is in the lists for which it has a vector', async () => {
      await upsert('ann', point('dense'), point('sparse'));
      await upsert('ann', point('dense', { sparse: weights({}) }), point('sparse', { dense: undefined }));
      await upsert('ann', point('neither', { dense: undefined, sparse: weights({}) }));
      const { dense, sparse } = await search('ann');
      expect([scores(dense), scores(sparse)]).toEqual([[['dense', near(1)]], [['sparse', near(rarity(1, 1))]]]);
    });

    test('records that lack dense vectors are listed once each, until they have them', async () => {
      const dense = undefined;
      await upsert('ann', point('a', { dense }), point('a', { dense, part: 1 }), point('whole'));
      await upsert('bob', point('a', { dense }));
      const [anns, bobs] = ['ann', 'bob'].map((userId) => ({ userId, kind: 'note', recordId: 'a' }));
      const lacking = await vectors.lackingDense(collection, 10);
      expect(lacking.sort((one, other) => one.userId.localeCompare(other.userId))).toEqual([anns, bobs]);
      expect(await vectors.lackingDense(collection, 1)).toHaveLength(1);
      await upsert('ann', point('a'), point('a', { part: 1 }));
      expect(await vectors.lackingDense(collection, 10)).toEqual([bobs]);
    });

    test('a vector of another length is refused', async () => {
      const dense = unit(1, 1);
      await upsert('ann', point('a'));
      await expect(upsert('ann', point('b', { dense }))).rejects.toMatchObject({ code: 'invalid_request' });
      await expect(search('ann', { dense })).rejects.toMatchObject({ code: 'invalid_request' });
    });
  });

  describe('collections', () => {
    test('with 0 dimensions hold only terms', async () => {
      collection = await created(0);
      await upsert('ann', point('a', { dense: undefined }));
      expect(scores((await search('ann', { dense: undefined })).sparse)).toEqual([['a', near(rarity(1, 1))]]);
      await expect(upsert('ann', point('b'))).rejects.toMatchObject({ code: 'invalid_request' });
    });

    test('can be created by several at once, and again, without loss', async () => {
      collection = reservedName();
      await Promise.all([1, 2, 3].map(() => vectors.create(collection, 3)));
      await upsert('ann', point('a'));
      await vectors.create(collection, 5);
      expect(await found('ann')).toEqual(['a']);
    });

    test('share no points, and come back empty after a drop', async () => {
      await upsert('ann', point('a'));
      expect(await vectors.search(await created(3), 'ann', query())).toEqual({ dense: [], sparse: [] });
      expect(await vectors.exists(collection)).toBe(true);
      await vectors.drop(collection);
      await vectors.drop(collection);
      expect(await vectors.exists(collection)).toBe(false);
      await vectors.create(collection, 2);
      await upsert('ann', point('b', { dense: unit(1, 0) }));
      expect(await found('ann', { dense: unit(1, 0) })).toEqual(['b']);
    });

    test('the alias moves, stays when its target is missing, and goes with its collection', async () => {
      expect(await vectors.active()).toBeUndefined();
      await vectors.activate(collection);
      expect(await vectors.active()).toBe(collection);
      const next = await created(3);
      await vectors.activate(next);
      await vectors.drop(collection);
      await expect(vectors.activate(collection)).rejects.toMatchObject({ code: 'not_found' });
      expect(await vectors.active()).toBe(next);
      await vectors.drop(next);
      expect(await vectors.active()).toBeUndefined();
    });

    test('another client sees the same points, and only its own alias', async () => {
      await upsert('ann', point('a'));
      await vectors.activate(collection);
      const same = await openVectors({ location: location(), alias });
      const other = await openVectors({ location: location(), alias: uniqueName() });
      expect([await same.active(), await other.active()]).toEqual([collection, undefined]);
      expect(scores((await other.search(collection, 'ann', query())).dense)).toEqual([['a', near(1)]]);
      await Promise.all([same.close(), other.close()]);
    });

    test.each([
      ['upsert', (name: string) => vectors.upsert(name, 'ann', [point('a')])],
      ['remove', (name: string) => vectors.remove(name, 'ann', [{ kind: 'note', recordId: 'a' }])],
      ['search', (name: string) => vectors.search(name, 'ann', query())],
      ['lackingDense', (name: string) => vectors.lackingDense(name, 1)],
    ])('%s reports a missing collection, and refuses a bad name', async (_, call) => {
      await expect(call(uniqueName())).rejects.toMatchObject({ code: 'not_found' });
      await expect(call('Bad "name')).rejects.toMatchObject({ code: 'invalid_request' });
    });
  });
}
