import { randomBytes } from 'node:crypto';
import { Readable } from 'node:stream';
import { createLogger } from '@edgeai/telemetry';
import { backUp, BackupReader, inspectStore, openStore, restore, rotateKey } from '../index';
import { notesDefinition } from '../store.contract';
import { openSnapshot } from './whole-store';

const logger = createLogger('test', 'silent');
export const KEY = 'k'.repeat(32);
const FILE = randomBytes(1_300_000);
const ODD = { text: 'Zoë \u0000 \ud800 🌍', rank: -1.5, words: ['tide', 'moon'], title: '007', folder: '["a"]' };

export async function withStore(location, work, encryptionKey = KEY, steps = undefined) {
  const store = await openStore({ location, encryptionKey, policy: 'selective', logger }, steps);
  try {
    return await work(store.collection(notesDefinition), store);
  } finally {
    await store.close();
  }
}

export function fill(location) {
  return withStore(location, async (notes, store) => {
    await notes.insert('ann', 'odd', ODD);
    await notes.insert('ann', 'open', { harmless: true, text: 'left in the clear', expiresAt: Date.now() + 3_600_000 });
    await Promise.all(Array.from({ length: 520 }, (_, rank) => notes.insert('bob', `n${rank}`, { rank })));
    await store.blobs.write('ann', 'file', FILE);
  });
}

export async function backupOf(location, options = {}) {
  const chunks = [];
  await backUp({ location, encryptionKey: KEY, ...options }, async (bytes) => {
    await options.meanwhile?.(chunks.length);
    chunks.push(bytes);
  });
  return chunks;
}

export async function restoreTo(location, chunks, options = {}) {
  const backup = await BackupReader.open(Readable.from(chunks), [KEY]);
  await restore(backup, { location, encryptionKey: KEY, ...options });
  return backup.report;
}

/** Every row but the header, as the database has it. */
export async function rowsAt(location) {
  const snapshot = await openSnapshot(location, false);
  const rows = {};
  for (const table of (await snapshot.tables()).filter((name) => name !== 'header')) {
    for await (const row of snapshot.rows(table)) {
      rows[`${table} ${row.userId} ${row.id}`] = { ...row, sealed: row.sealed.toString('base64') };
    }
  }
  await snapshot.close();
  return rows;
}

export async function expectFilled(location, key = KEY) {
  const check = async (notes, store) => {
    const found = await notes.find('ann', { where: { words: { all: ['moon'] } }, orderBy: 'rank', limit: 5 });
    expect(found.items).toMatchObject([{ id: 'odd', document: ODD }]);
    expect(await notes.insert('ann', 'twin', { title: '007' })).toBeUndefined();
    expect(await notes.count('bob', { rank: { gte: 500 } })).toBe(20);
    const pieces = await Readable.from(store.blobs.read('ann', 'file', FILE.length)).toArray();
    expect(Buffer.concat(pieces).equals(FILE)).toBe(true);
  };
  await withStore(location, check, key);
}

/** What backing up and restoring must do on every database. `newLocation` names one that does not exist yet. */
export function backupContract(newLocation) {
  let source, chunks, rows;
  beforeAll(async () => {
    await fill((source = newLocation()));
    [chunks, rows] = [await backupOf(source), await rowsAt(source)];
  });

  async function occupied() {
    const location = newLocation();
    await withStore(location, async (notes, store) => {
      await notes.insert('cy', 'later', { rank: 1 });
      await store.collection({ name: 'others', keys: {}, indexes: [] }).insert('cy', 'later', {});
    });
    return location;
  }

  test('every row comes back, also from a backup of a restored store that was never opened', async () => {
    const [first, second] = [newLocation(), newLocation()];
    expect(await restoreTo(first, chunks)).toMatchObject({ users: 2, rows: 527 });
    await restoreTo(second, await backupOf(first));
    expect(await rowsAt(second)).toEqual(rows);
    await expectFilled(second);
  });

  test('a rotation reaches every key of a restored store that was never opened', async () => {
    const location = newLocation();
    await restoreTo(location, chunks);
    const report = await rotateKey({ location, encryptionKey: 'n'.repeat(32), previousEncryptionKey: KEY, logger });
    expect(report).toMatchObject({ keys: 2, rewrapped: 2 });
  });

  test('data is replaced only by force, and then wholly', async () => {
    const target = await occupied();
    const before = await rowsAt(target);
    await expect(restoreTo(target, chunks)).rejects.toThrow(/data here already.*--force/);
    await expect(restoreTo(target, chunks.slice(0, -1), { force: true })).rejects.toThrow('ends early');
    expect(await rowsAt(target)).toEqual(before);
    await restoreTo(target, chunks, { force: true });
    expect(await rowsAt(target)).toEqual(rows);
  });

  test('a store that is open is not replaced, even by force', async () => {
    const target = newLocation();
    await withStore(target, () => expect(restoreTo(target, chunks, { force: true })).rejects.toThrow(/Stop/));
    expect(await inspectStore(target)).toMatchObject({ hasUsers: false });
  });

  test('the data can be restored under another key, and each restore has an id of its own', async () => {
    const [target, encryptionKey] = [newLocation(), 'n'.repeat(32)];
    const restoreId = () => withStore(target, (_notes, store) => store.restoreId, encryptionKey);
    await restoreTo(target, chunks, { encryptionKey });
    await expectFilled(target, encryptionKey);
    await expect(inspectStore(target, { encryptionKey: KEY })).rejects.toThrow('ENCRYPTION_KEY is not');
    const first = await restoreId();
    await restoreTo(target, chunks, { encryptionKey, force: true });
    expect(new Set([undefined, first, await restoreId()]).size).toBe(3);
  });

  test('there is no backup without the key, or of nothing', async () => {
    await expect(backupOf(source, { encryptionKey: 'x'.repeat(32) })).rejects.toThrow('ENCRYPTION_KEY is not');
    await expect(backupOf(newLocation())).rejects.toThrow('There is no data here');
  });
}

/** For a database that has snapshots. */
export async function expectBackupOfOneMoment(source, target) {
  await fill(source);
  const before = await rowsAt(source);
  const meanwhile = (written) => written === 1 && withStore(source, (notes) => notes.insert('dee', 'late', {}));
  await restoreTo(target, await backupOf(source, { meanwhile }));
  expect(await rowsAt(target)).toEqual(before);
  expect(await rowsAt(source)).not.toEqual(before);
}
