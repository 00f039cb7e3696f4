import { setTimeout as sleep } from 'node:timers/promises';
import { createLogger } from '@edgeai/telemetry';
import { tableOf } from './collection-definition';
import { openDriver, openStore } from './open-store';

const logger = createLogger('test', 'silent');
export const notesDefinition = {
  name: 'notes',
  keys: {
    rank: { kind: 'number', of: ({ rank }) => rank ?? null },
    folder: { kind: 'id', of: ({ folder }) => folder ?? null },
    words: { kind: 'terms', of: ({ words }) => words ?? [] },
    title: { kind: 'text', of: ({ title }) => title ?? null },
  },
  indexes: [
    { keys: ['rank'] },
    { keys: ['words', 'rank'] },
    { keys: ['folder', 'rank'] },
    { keys: ['title'], unique: true },
    { keys: ['rank'], acrossUsers: true },
  ],
  expiresAt: ({ expiresAt }) => expiresAt ?? null,
  plainWhenSelective: ({ harmless }) => harmless === true,
};
const table = tableOf(notesDefinition);

/** What every store adapter must do. `newLocation` names a database that does not exist yet. */
export function storeContract(newLocation) {
  let location, notes, opened;
  const track = (closable) => (opened.push(closable), closable);
  const open = async (options = {}, migrations = undefined) =>
    track(await openStore({ location, encryptionKey: 'k'.repeat(32), policy: 'all', logger, ...options }, migrations));
  const raw = async () => track(await openDriver({ location, logger }));
  const ids = ({ items }) => items.map(({ id }) => id);

  beforeEach(async () => {
    [location, opened] = [newLocation(), []];
    notes = (await open()).collection(notesDefinition);
  });
  afterEach(() => Promise.all(opened.map((closable) => closable.close())));

  test('an erasure stops another process from writing, even after it has ended, and empties unknown tables', async () => {
    const [eraser, worker] = [await open(), await open()];
    const theirs = worker.collection({ ...notesDefinition, name: 'later' });
    await Promise.all(['ann', 'ann"', 'anna'].map((user) => theirs.insert(user, 'a', { rank: 1, words: ['x'] })));
    let isStopped = false;
    const release = worker.keyring.during('ann', () => (isStopped = true));

    await eraser.erasures.destroyKey('ann');
    const erasure = await eraser.erasures.claim('ann');
    expect(await worker.erasures.claim('ann')).toBeUndefined();
    await erasure.silenceWriters(new AbortController().signal);
    await erasure.deleteRows();
    await erasure.end();
    await expect(theirs.insert('ann', 'late', {})).rejects.toMatchObject({ code: 'cancelled' });
    expect(isStopped).toBe(true);

    release();
    expect(await Promise.all(['ann', 'ann"', 'anna'].map((user) => theirs.count(user)))).toEqual([0, 1, 1]);
    const users = [];
    for await (const user of eraser.users()) users.push(user);
    expect(users).toEqual(['ann"', 'anna']);
    expect(await theirs.insert('ann', 'a', { rank: 1, words: ['x'] })).toBeDefined();
  });

  test('a record reads back whole, from another process too', async () => {
    const document = { text: 'Zoë \u0000 \ud800 🌍', nested: { $where: [1, null], 'a.b': true }, rank: -1.5 };
    expect(await notes.insert('ann', 'a', document)).toEqual({ id: 'a', version: 1, document });
    expect(await (await open()).collection(notesDefinition).get('ann', 'a')).toEqual({ id: 'a', version: 1, document });
    expect(await notes.insert('ann', 'a', {})).toBeUndefined();
    expect(await notes.get('ann', 'A')).toBeUndefined();
  });

  test("no operation touches another user's records", async () => {
    const stored = await notes.insert('ann', 'a', { rank: 1, title: 't' });
    expect(await notes.get('bob', 'a')).toBeUndefined();
    expect(await notes.replace('bob', stored, {})).toBeUndefined();
    expect([await notes.delete('bob', 'a'), await notes.deleteWhere('bob', {}), await notes.count('bob')]).toEqual([
      false,
      0,
      0,
    ]);
    expect(ids(await notes.find('bob', { orderBy: 'rank', limit: 9 }))).toEqual([]);
    expect(await notes.insert('bob', 'a', { title: 't' })).toBeDefined();
    expect(await notes.get('ann', 'a')).toEqual(stored);
  });

  test('of two writers that read one version, one wins', async () => {
    const stored = await notes.insert('ann', 'a', { rank: 1 });
    const results = await Promise.all([
      notes.replace('ann', stored, { rank: 2 }),
      notes.replace('ann', stored, { rank: 3 }),
    ]);
    expect(results.filter(Boolean)).toEqual([await notes.get('ann', 'a')]);
  });

  test('concurrent updates are all applied', async () => {
    await notes.insert('ann', 'a', { rank: 0 });
    await Promise.all(Array.from({ length: 20 }, () => notes.update('ann', 'a', ({ rank }) => ({ rank: rank + 1 }))));
    expect(await notes.get('ann', 'a')).toMatchObject({ version: 21, document: { rank: 20 } });
    expect(await notes.update('ann', 'missing', () => ({}))).toBeUndefined();
  });

  test('of writes and reads that arrive together, each has its own outcome', async () => {
    const [kept, stale, gone, clashing] = await Promise.all(
      [...'abcd'].map((id) => notes.insert('ann', id, { title: id })),
    );
    await Promise.all([notes.replace('ann', stale, { rank: 1 }), notes.delete('ann', 'c')]);
    const outcomes = await Promise.all([
      notes.insert('ann', 'a', {}),
      notes.replace('ann', stale, { rank: 2 }),
      notes.replace('ann', clashing, { title: 'a' }).catch(({ code }) => ({ version: code })),
      notes.replace('ann', kept, { title: 'a', rank: 3 }),
      notes.replace('ann', gone, {}),
      notes.insert('ann', 'e', { rank: 4 }),
    ]);
    expect(outcomes.map((stored) => stored?.version)).toEqual([undefined, undefined, 'duplicate', 2, undefined, 1]);
    const read = await Promise.all([...'ecbaa'].map((id) => notes.get('ann', id)));
    expect(read.map((stored) => stored?.document.rank)).toEqual([4, undefined, 1, 3, 3]);
  });

  test('an update from a version that is no longer the newest is made on the newest', async () => {
    const old = await notes.insert('ann', 'a', { rank: 1 });
    const raise = () => notes.update('ann', 'a', ({ rank }) => ({ rank: rank + 1 }), old);
    expect([await raise(), await raise()].map(({ document }) => document.rank)).toEqual([2, 3]);
  });

  test('a unique index holds under a race and on replace, and ignores records without the key', async () => {
    const results = await Promise.all(['a', 'b', 'c'].map((id) => notes.insert('ann', id, { title: 'same' })));
    expect(results.filter(Boolean)).toHaveLength(1);
    await notes.insert('ann', 'd', {});
    const untitled = await notes.insert('ann', 'e', {});
    await expect(notes.replace('ann', untitled, { title: 'same' })).rejects.toMatchObject({ code: 'duplicate' });
  });

  describe('queries', () => {
    beforeEach(async () => {
      const ranks = { e: 2, b: 2, a: 10, d: -1, c: 2, f: undefined };
      for (const [id, rank] of Object.entries(ranks))
        await notes.insert('ann', id, {
          rank,
          folder: id < 'c' ? 'x' : 'y',
          title: id,
          words: [id, 'every', 'every', `rank ${rank}`],
        });
    });

    test.each([
      [{}, 'dbcea'],
      [{ rank: 2 }, 'bce'],
      [{ rank: { gt: 2 } }, 'a'],
      [{ rank: { gte: -1, lt: 2 } }, 'd'],
      [{ rank: { lte: 2, gt: undefined }, folder: 'y' }, 'dce'],
      [{ title: 'c' }, 'c'],
      [{ words: { all: ['every'] } }, 'dbcea'],
      [{ words: { all: ['every', 'rank 2'] }, folder: 'y' }, 'ce'],
      [{ words: { any: ['a', 'b', 'rank 2', 'none'] } }, 'bcea'],
      [{ words: { all: [] } }, ''],
      [{ words: { all: ['every'] }, rank: { gte: 2, lt: 10 } }, 'bce'],
      [{ folder: "x' OR '1'='1" }, ''],
    ])('%j finds %s, in pages and in both directions', async (where, expected) => {
      for (const descending of [false, true]) {
        const found = [];
        let cursor;
        do {
          const page = await notes.find('ann', { where, orderBy: 'rank', descending, limit: 2, cursor });
          found.push(...ids(page));
          cursor = page.nextCursor;
        } while (cursor);
        expect(found).toEqual(descending ? [...expected].reverse() : [...expected]);
      }
    });

    test('count and delete take the same conditions', async () => {
      expect([await notes.count('ann'), await notes.count('ann', { folder: 'y' })]).toEqual([6, 4]);
      expect(await notes.deleteWhere('ann', { rank: { gte: 2 } })).toBe(4);
      expect([await notes.delete('ann', 'd'), await notes.delete('ann', 'd'), await notes.count('ann')]).toEqual([
        true,
        false,
        1,
      ]);
    });

    test('terms follow edits and deletes', async () => {
      const having = async (word) =>
        ids(await notes.find('ann', { where: { words: { all: [word] } }, orderBy: 'rank', limit: 9 }));
      await notes.update('ann', 'a', () => ({ rank: -5, words: ['every', 'new'] }));
      expect(await notes.deleteWhere('ann', { words: { all: ['rank 2', 'every'] } })).toBe(3);
      await notes.insert('ann', 'b', { rank: 2 });
      expect([await having('a'), await having('new'), await having('every')]).toEqual([[], ['a'], ['a', 'd']]);
      expect(await notes.count('ann', { words: { any: ['every', 'new'] } })).toBe(3);
    });

    test('a cursor still works when its record has been deleted', async () => {
      const { nextCursor: cursor } = await notes.find('ann', { orderBy: 'rank', limit: 2 });
      await notes.delete('ann', 'b');
      expect(ids(await notes.find('ann', { orderBy: 'rank', limit: 9, cursor }))).toEqual(['c', 'e', 'a']);
    });

    test('locate spans users and gives no content', async () => {
      await notes.insert('bob', 'z', { rank: 11 });
      const found = [];
      for await (const place of notes.locate('rank', { rank: { gt: 2 } })) found.push(place);
      expect(found).toEqual([
        { userId: 'ann', id: 'a' },
        { userId: 'bob', id: 'z' },
      ]);
    });

    test('an operator object or a missing value never reaches the database', async () => {
      const operator = { $ne: '' };
      const attempts = [
        () => notes.get('ann', operator),
        () => notes.get(operator, 'a'),
        () => notes.deleteWhere('ann', { folder: operator }),
        () => notes.deleteWhere('ann', { folder: undefined }),
        () => notes.deleteWhere('ann', { rank: operator }),
        () => notes.deleteWhere('ann', { rank: { gt: operator } }),
        () => notes.deleteWhere(null, {}),
      ];
      for (const attempt of attempts) await expect(attempt()).rejects.toThrow(TypeError);
      expect(await notes.count('ann')).toBe(6);
    });
  });

  test('an expired record is gone, and gives up its id and its unique values', async () => {
    const expired = { rank: 1, expiresAt: Date.now() - 1 };
    await notes.insert('ann', 'a', { ...expired, title: 'one' });
    const live = await notes.insert('ann', 'live', { rank: 1, expiresAt: Date.now() + 3_600_000 });
    expect([await notes.get('ann', 'a'), await notes.count('ann')]).toEqual([undefined, 1]);
    expect(ids(await notes.find('ann', { orderBy: 'rank', limit: 9 }))).toEqual(['live']);
    expect(await notes.insert('ann', 'a', { ...expired, title: 'two' })).toBeDefined();
    expect(await notes.replace('ann', live, { title: 'two' })).toBeDefined();
  });

  test('a key and an index can be added to a collection that has records', async () => {
    await notes.insert('ann', 'old', { size: 1 });
    const keys = { ...notesDefinition.keys, size: { kind: 'number', of: ({ size }) => size } };
    const wider = (await open()).collection({ ...notesDefinition, keys, indexes: [{ keys: ['size'] }] });
    await wider.update('ann', 'old', (document) => document);
    expect(ids(await wider.find('ann', { orderBy: 'size', limit: 9 }))).toEqual(['old']);
  });

  test('the database sees no text, and a row moved to another id does not open', async () => {
    await notes.insert('ann', 'a', { title: 'Secretword', words: ['Secretword'], harmless: true });
    const driver = await raw();
    const row = await driver.get(table, 'ann', 'a');
    expect(JSON.stringify(row) + row.sealed.toString('latin1')).not.toContain('Secretword');
    await driver.insert(table, { ...row, id: 'b', keys: {} });
    await expect(notes.get('ann', 'b')).rejects.toMatchObject({ code: 'unreadable_data' });
  });

  test('the selective policy stores chosen records readable but not forgeable', async () => {
    const selective = (await open({ policy: 'selective' })).collection(notesDefinition);
    await selective.insert('ann', 'a', { harmless: true });
    await selective.insert('ann', 'b', { harmless: false });
    const driver = await raw();
    const rows = [await driver.get(table, 'ann', 'a'), await driver.get(table, 'ann', 'b')];
    expect(rows.map(({ plain }) => plain)).toEqual(['{"harmless":true}', undefined]);
    expect((await notes.get('ann', 'a')).document).toEqual({ harmless: true });

    await driver.replace(table, { ...rows[0], plain: '{"forged":true}' }, 1);
    await expect(notes.get('ann', 'a')).rejects.toMatchObject({ code: 'unreadable_data' });
  });

  test('processes that create a store together agree on its key', async () => {
    location = newLocation();
    const [one, two] = await Promise.all([open(), open()]);
    await one.collection(notesDefinition).insert('ann', 'a', { rank: 1 });
    expect((await two.collection(notesDefinition).get('ann', 'a')).document).toEqual({ rank: 1 });
  });

  describe('migrations', () => {
    const step = (change) => ({
      description: 'test',
      async run(store) {
        await sleep(50);
        await store.collection(notesDefinition).update('ann', 'a', ({ rank }) => ({ rank: change(rank) }));
      },
    });
    const rank = async () => (await notes.get('ann', 'a')).document.rank;
    beforeEach(() => notes.insert('ann', 'a', { rank: 1 }));

    test('run once and in order, however many processes start together', async () => {
      const steps = [step((value) => value + 1), step((value) => value * 10)];
      await Promise.all([open({}, steps), open({}, steps), open({}, steps)]);
      await open({}, steps);
      expect(await rank()).toBe(20);
    });

    test('carry on from the step that failed', async () => {
      const broken = { description: 'broken', run: () => Promise.reject(new Error('disk full')) };
      await expect(open({}, [step((value) => value + 1), broken])).rejects.toThrow('disk full');
      await open({}, [step((value) => value + 1), step((value) => value * 10)]);
      expect(await rank()).toBe(20);
    });

    test('do not run with a wrong key, nor on a new store', async () => {
      const steps = [{ description: 'never', run: () => Promise.reject(new Error('ran')) }];
      await expect(open({ encryptionKey: 'x'.repeat(32) }, steps)).rejects.toThrow('ENCRYPTION_KEY');
      location = newLocation();
      await expect(open({}, steps)).resolves.toBeDefined();
    });

    test('leave a store that older code refuses', async () => {
      await open({}, [step((value) => value)]);
      await expect(open()).rejects.toThrow(/format 2.*up to format 1/);
    });
  });
}
