import { MasterKey } from '@edgeai/crypto';
import { SYSTEM_USER } from '@edgeai/schemas';
import { createLogger } from '@edgeai/telemetry';
import { jest } from '@jest/globals';
import { FORMAT_1_KEY, format1Rows } from './format-1.fixture';
import { HeaderRow } from './header';
import { openDriver, openStore } from './open-store';
import { rotateKey } from './rotate-key';
import { keyRows, replaceKey } from './stored-keys';

const logger = createLogger('test', 'silent');
const [OLD, NEW, NEWER] = ['old', 'new', 'newer'].map((name) => name.padEnd(32, '.'));
const letters = { name: 'letters', keys: {}, indexes: [] };

/** Key rotation on every store adapter. `newLocation` names a database that does not exist yet. */
export function rotationContract(newLocation) {
  let location, opened, driver;
  const track = (closable) => (opened.push(closable), closable);
  const optionsOf = (encryptionKey, previousEncryptionKey) => ({
    location,
    logger,
    policy: 'all',
    encryptionKey,
    previousEncryptionKey,
  });
  const rotate = (to, from?) => rotateKey(optionsOf(to, from));
  const header = () => new HeaderRow(driver, 1).read();

  /** A process that has just started, so it has no key in its cache. */
  async function replica(key, previous?) {
    const collection = track(await openStore(optionsOf(key, previous))).collection(letters);
    return {
      write: (...users) => Promise.all(users.map((user) => collection.insert(user, 'a', { text: user }))),
      read: (...users) => Promise.all(users.map(async (user) => (await collection.get(user, 'a'))?.document.text)),
    };
  }

  async function allKeyRows() {
    const rows = [];
    for await (const page of keyRows(driver, '')) rows.push(...page);
    return rows;
  }

  /** Has `before` run ahead of each write of this kind to the data keys, whichever process makes it. */
  function intercept(method, before) {
    const prototype = Object.getPrototypeOf(driver);
    const original = prototype[method];
    return jest.spyOn(prototype, method).mockImplementation(async function (table, ...rest) {
      if (table.name === 'userKeys') await before();
      return original.call(this, table, ...rest);
    });
  }

  beforeEach(async () => {
    [location, opened] = [newLocation(), []];
    driver = track(await openDriver({ location, logger }));
  });
  afterEach(async () => {
    jest.restoreAllMocks();
    await Promise.all(opened.map((closable) => closable.close()));
  });

  test('the new key alone reads everything, and the old one neither starts nor unwraps', async () => {
    const users = [SYSTEM_USER, ...Array.from({ length: 205 }, (_, number) => `user-${number}`)];
    await (await replica(OLD)).write(...users);
    const leaked = await MasterKey.unlock(OLD, (await header()).masterKey);

    expect(await rotate(NEW, OLD)).toEqual({ switched: true, keys: 206, rewrapped: 206, unreadable: 0 });
    expect(await (await replica(NEW)).read(...users)).toEqual(users);
    await expect(replica(OLD)).rejects.toThrow(/ENCRYPTION_KEY is not the key.*last rotated to/);
    for (const { userId, sealed } of await allKeyRows())
      expect(() => leaked.unwrap(userId, sealed)).toThrow('data key');
    expect(await rotate(NEW, OLD)).toEqual({ switched: false, keys: 206, rewrapped: 0, unreadable: 0 });
  });

  test('replicas that hold different keys serve the same new users at every step', async () => {
    const [before, both] = [await replica(OLD), await replica(NEW, OLD)];
    await Promise.all([before.write('ann'), both.write('bob', 'cy')]);
    expect([await both.read('ann'), await before.read('bob')]).toEqual([['ann'], ['bob']]);

    const unaware = await replica(NEW, OLD);
    await rotate(NEW, OLD);
    const after = await replica(NEW);
    await Promise.all([both.write('di'), after.write('ed')]);
    const users = ['ann', 'bob', 'cy', 'di', 'ed'];
    for (const each of [unaware, both, after]) expect(await each.read(...users)).toEqual(users);
    expect(await rotate(NEW)).toMatchObject({ keys: 5, rewrapped: 0 });
  });

  test('a replica that was left on the old key asks for a retry, and writes no key', async () => {
    await (await replica(OLD)).write('ann');
    const forgotten = await replica(OLD);
    await rotate(NEW, OLD);
    const refusal = { code: 'backend_unavailable', message: expect.stringContaining('Restart it with the new') };
    await expect(forgotten.read('ann')).rejects.toMatchObject(refusal);
    await expect(forgotten.write('bob')).rejects.toMatchObject(refusal);
    expect(await allKeyRows()).toHaveLength(1);
  });

  test('a key that was wrapped before a rotation and stored after it is not lost, nor by the next rotation', async () => {
    const slow = await replica(OLD);
    const spy = intercept('insert', () => rotate(NEW, OLD));
    await slow.write('ann');
    spy.mockRestore();
    expect(await (await replica(NEW)).read('ann')).toEqual(['ann']);
    expect(await rotate(NEWER, NEW)).toEqual({ switched: true, keys: 1, rewrapped: 1, unreadable: 0 });
    expect(await (await replica(NEWER)).read('ann')).toEqual(['ann']);
    await expect(replica(NEW, OLD)).rejects.toThrow('Neither ENCRYPTION_KEY nor ENCRYPTION_KEY_PREVIOUS');
  });

  test.each([0, 2])(
    'a run that dies after %i data keys leaves all readable, and the next one finishes',
    async (done) => {
      const users = ['ann', 'bob', 'cy', 'di'];
      await (await replica(OLD)).write(...users);
      let writes = 0;
      const spy = intercept('replace', () => (writes++ < done ? undefined : Promise.reject(new Error('killed'))));
      await expect(rotate(NEW, OLD)).rejects.toThrow('killed');
      spy.mockRestore();
      expect(await (await replica(NEW)).read(...users)).toEqual(users);
      const { switched, rewrapped } = await rotate(NEW, OLD);
      expect(switched).toBe(false);
      expect(rewrapped).toBeGreaterThanOrEqual(users.length - done);
      expect((await allKeyRows()).map(({ version }) => version)).toEqual([2, 2, 2, 2]);
    },
  );

  test('of two runs at once one switches, and each data key is wrapped once', async () => {
    await (await replica(OLD)).write('ann', 'bob', 'cy');
    const [one, other] = await Promise.all([rotate(NEW, OLD), rotate(NEW, OLD)]);
    expect([one.switched !== other.switched, one.rewrapped + other.rewrapped]).toEqual([true, 3]);
    expect(await (await replica(NEW)).read('ann', 'bob', 'cy')).toEqual(['ann', 'bob', 'cy']);
  });

  test('a damaged data key is counted and left as it is, and holds up no other', async () => {
    await (await replica(OLD)).write('ann', 'bob');
    const [ann, bob] = await allKeyRows();
    await replaceKey(driver, ann, bob.sealed);
    expect(await rotate(NEW, OLD)).toEqual({ switched: true, keys: 2, rewrapped: 1, unreadable: 1 });
    expect((await allKeyRows())[0].sealed).toEqual(bob.sealed);
  });

  test('an empty store, wrong, missing or swapped keys, and a migration under way change nothing', async () => {
    await expect(rotate(NEW, OLD)).rejects.toThrow('There is no data here');
    await (await replica(OLD)).write('ann');
    const migrating = await new HeaderRow(driver, 1).change(await header(), { migratingUntil: Date.now() + 600_000 });
    await expect(rotate(NEW)).rejects.toThrow('give that one as ENCRYPTION_KEY_PREVIOUS');
    await expect(rotate(NEW, NEWER)).rejects.toThrow('Neither');
    await expect(rotate(OLD, NEW)).rejects.toThrow('the key that the data has always had');
    await expect(rotate(NEW, OLD)).rejects.toThrow('being migrated');
    expect(await header()).toEqual(migrating);
  });

  test('a replica goes on taking new users while a newer version migrates', async () => {
    const older = await replica(OLD);
    track(await openStore(optionsOf(OLD, undefined), [{ description: 'test', run: async () => undefined }]));
    await older.write('ann');
    expect(await older.read('ann')).toEqual(['ann']);
  });

  test('data from before rotation existed opens, and can be rotated', async () => {
    for (const [name, row] of Object.entries(format1Rows)) {
      const table = { name, keys: Object.keys(row.keys), indexes: [] };
      await driver.ensure(table);
      await driver.insert(table, { ...row, sealed: Buffer.from(row.sealed, 'base64') });
    }
    expect(await (await replica(FORMAT_1_KEY)).read('ann')).toEqual(['Written in format 1']);
    expect(await rotate(NEW, FORMAT_1_KEY)).toMatchObject({ switched: true, rewrapped: 1 });
    expect(await (await replica(NEW)).read('ann')).toEqual(['Written in format 1']);
  });
}
