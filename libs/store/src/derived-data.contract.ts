import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { MAX_PAGE_SIZE } from '@edgeai/schemas';
import { createLogger } from '@edgeai/telemetry';
import { jest } from '@jest/globals';
import { hasNewContent, openStore, SYSTEM_USER } from './index';

const logger = createLogger('test', 'silent');
const definition = {
  name: 'notes',
  keys: { folder: { kind: 'id', of: ({ folder }) => folder ?? null } },
  indexes: [{ keys: ['folder'] }, { keys: ['folder', 'changedAt'] }],
  followed: ({ text }) => text ?? null,
};
const PIECE = 512 * 1024;
const numbered = (count) => Array.from({ length: count }, (_, at) => `n${String(at).padStart(3, '0')}`);

async function all(items) {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
}

/** What search needs of every store adapter: marks of change, notes of removal, files, and the list of users. */
export function derivedDataContract(newLocation) {
  let store, notes, announced;
  const changed = async () => (await notes.changed('ann', { limit: 99 })).items.map(({ id }) => id);
  const touched = async () => (await notes.touched('ann', 99)).map(({ id }) => id).sort();
  const removed = async () => (await notes.removals.due('ann', 99)).flatMap(({ document }) => document.ids).sort();
  const settled = async (id) => notes.settle('ann', await notes.insert('ann', id, { text: id }));

  beforeEach(async () => {
    store = await openStore({ location: newLocation(), encryptionKey: 'k'.repeat(32), policy: 'all', logger });
    [notes, announced] = [store.followedCollection(definition), []];
    store.onChange((...change) => announced.push(change));
  });
  afterEach(() => (jest.restoreAllMocks(), store.close()));

  describe('a followed collection', () => {
    test('marks and announces a write only when it alters what is followed', async () => {
      await notes.insert('ann', 'empty', {});
      await settled('a');
      await notes.update('ann', 'a', (note) => ({ ...note, folder: 'f' }));
      expect([await changed(), announced]).toEqual([[], [['ann', 'notes']]]);
      await notes.update('ann', 'a', () => ({}));
      expect([await changed(), announced.length]).toEqual([['a'], 2]);
      await notes.update('ann', 'a', () => ({ folder: 'g' }));
      expect([await changed(), await notes.countUnsettled('ann'), await notes.countUnsettled('bob')]).toEqual([
        ['a'],
        1,
        0,
      ]);
    });

    test('gives changes oldest first, and the users who have any by a time', async () => {
      const now = jest.spyOn(Date, 'now');
      for (const [userId, id, at] of [
        ['ann', 'a', 3000],
        ['ann', 'b', 1000],
        ['bob', 'c', 2000],
      ]) {
        now.mockReturnValue(at);
        await notes.insert(userId, id, { text: id });
      }
      now.mockRestore();
      expect(await changed()).toEqual(['b', 'a']);
      expect(await all(notes.usersWithChanges(999))).toEqual([]);
      expect(await all(notes.usersWithChanges(1000))).toEqual(['ann']);
      expect(await all(notes.usersWithChanges(3000))).toEqual(['ann', 'bob']);
    });

    test('does not settle a record that was written or deleted since it was read', async () => {
      const [a, b] = [await notes.insert('ann', 'a', { text: 'a' }), await notes.insert('ann', 'b', { text: 'b' })];
      await notes.update('ann', 'a', () => ({ text: 'newer' }));
      await notes.delete('ann', 'b');
      expect([await notes.settle('ann', a), await notes.settle('ann', b), await changed()]).toEqual([
        false,
        false,
        ['a'],
      ]);
    });

    test('tells a touch from new content, which a touch does not hide', async () => {
      await settled('old');
      await notes.insert('ann', 'new', { text: 'new' });
      const found = await Promise.all(['old', 'new', 'absent'].map((id) => notes.touch('ann', id)));
      expect([found, await touched(), await changed()]).toEqual([[true, true, false], ['old'], ['new']]);
      expect([await notes.get('ann', 'old'), await notes.get('ann', 'new')].map(hasNewContent)).toEqual([false, true]);
    });

    test("touches all of a user's records across pages, and work begun earlier cannot settle them", async () => {
      await Promise.all(numbered(60).map(settled));
      await notes.insert('ann', 'empty', {});
      await notes.settle('bob', await notes.insert('bob', 'a', { text: 'a' }));
      const begun = await notes.insert('ann', 'begun', { text: 'begun' });
      await notes.touchAll('ann', new AbortController().signal);
      expect(await notes.settle('ann', begun)).toBe(false);
      expect([await touched(), await changed(), await notes.countUnsettled('bob')]).toEqual([
        numbered(60),
        ['begun'],
        0,
      ]);
      await expect(notes.touchAll('ann', AbortSignal.abort(new Error('enough')))).rejects.toThrow('enough');
    });
  });

  describe('a note of removal', () => {
    test('is left by a followed record, for its user and collection, until it is dismissed', async () => {
      await settled('a');
      await notes.insert('ann', 'empty', {});
      for (const id of ['a', 'empty', 'absent']) await notes.delete('ann', id);
      const others = store.followedCollection({ ...definition, name: 'others' });
      const counts = [notes.countUnsettled('ann'), notes.countUnsettled('bob'), others.countUnsettled('ann')];
      expect([await Promise.all(counts), await removed()]).toEqual([[1, 0, 0], ['a']]);
      expect(await all(notes.removals.locateDue())).toMatchObject([{ userId: 'ann' }]);
      await notes.removals.dismiss('ann', (await notes.removals.due('ann', 1))[0].id);
      expect(await removed()).toEqual([]);
    });

    test('covers every followed record that a query deletes', async () => {
      const ids = numbered(MAX_PAGE_SIZE + 1);
      await Promise.all(ids.map((id) => notes.insert('ann', id, { text: id, folder: 'f' })));
      await notes.insert('ann', 'empty', { folder: 'f' });
      await notes.insert('ann', 'kept', { text: 'kept', folder: 'g' });
      expect(await notes.deleteWhere('ann', { folder: 'f' })).toBe(ids.length + 1);
      expect([await removed(), await notes.count('ann')]).toEqual([ids, 1]);
    });

    test('for work that broke off falls due only after a while, and a reported one at once', async () => {
      const broken = notes.removals.around('ann', ['a'], () => Promise.reject(new Error('disk full')));
      await expect(broken).rejects.toThrow('disk full');
      await notes.removals.report('ann', ['b']);
      expect([await removed(), announced]).toEqual([['b'], [['ann', 'notes']]]);
      const later = Date.now() + 10 * 60_000;
      jest.spyOn(Date, 'now').mockReturnValue(later);
      expect(await removed()).toEqual(['a', 'b']);
    });
  });

  describe('a blob', () => {
    const read = (userId, id, size) => buffer(store.blobs.read(userId, id, size));

    test.each([0, 1, PIECE, 2 * PIECE + 1])('of %i bytes reads back whole, also when written twice', async (size) => {
      const content = randomBytes(size);
      for (let round = 0; round < 2; round++) await store.blobs.write('ann', 'a', content);
      expect((await read('ann', 'a', size)).equals(content)).toBe(true);
    });

    test('cannot be read as a shorter one', async () => {
      await store.blobs.write('ann', 'a', randomBytes(PIECE + 1));
      await expect(read('ann', 'a', PIECE)).rejects.toThrow();
    });

    test('is read and deleted only by its user and its whole id', async () => {
      for (const id of ['a', 'a.0']) await store.blobs.write('ann', id, Buffer.from('text'));
      await expect(read('bob', 'a', 4)).rejects.toMatchObject({ code: 'not_found' });
      await store.blobs.delete('bob', 'a.0');
      await store.blobs.delete('ann', 'a');
      await expect(read('ann', 'a', 4)).rejects.toMatchObject({ code: 'not_found' });
      expect(String(await read('ann', 'a.0', 4))).toBe('text');
    });
  });

  test('users are listed once each across pages, without the system, and from any of them on', async () => {
    const users = [...numbered(201), 'zoë'];
    await Promise.all([SYSTEM_USER, ...users].reverse().map((userId) => store.keyring.keyOf(userId)));
    expect(await all(store.users())).toEqual(users);
    expect(await all(store.users('n199'))).toEqual(['n200', 'zoë']);
  });
}
