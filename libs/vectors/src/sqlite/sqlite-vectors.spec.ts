import { randomUUID } from 'node:crypto';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadSqlite } from '@edgeai/store';
import { readFolder, scratchFolder } from '@edgeai/testing';
import { jest } from '@jest/globals';
import { openVectors } from '../open-vectors';
import { point, query, unit, weights } from '../points.fixture';
import { vectorsContract } from '../vectors.contract';
import { loadExtension } from './load-extension';

const folder = scratchFolder();
let sqliteFile: string;
beforeEach(() => {
  sqliteFile = join(folder.path, `${randomUUID()}.sqlite`);
});
afterAll(folder.remove);

async function filled(points = [point('a')]) {
  const vectors = await openVectors({ location: { sqliteFile }, alias: 'current' });
  await vectors.create('notes', 3);
  await vectors.upsert('notes', 'ann', points);
  return vectors;
}

describe('vectors on SQLite', () => vectorsContract(() => ({ sqliteFile })));

test('the index can be held in memory', async () => {
  sqliteFile = ':memory:';
  const vectors = await filled([point('a'), point('b')]);
  await vectors.remove('notes', 'ann', [{ kind: 'note', recordId: 'a' }]);
  expect((await vectors.search('notes', 'ann', query())).dense).toMatchObject([{ recordId: 'b' }]);
  await vectors.close();
});

test.each(['remove', 'drop'])('after %s, no byte of a point is left in the files', async (way) => {
  const recordId = randomUUID();
  const dense = unit(3, 5, 7);
  const vectors = await filled([point('kept'), point(recordId, { dense, sparse: weights({ 0x71727374: 1 }) })]);
  // The term is stored in both byte orders.
  const traces = [recordId, Buffer.from(dense.buffer).toString('latin1'), 'qrst', 'tsrq'];
  const left = () => traces.filter((trace) => Object.values(readFolder(folder.path)).join().includes(trace));
  expect(left()).toEqual(traces);
  await (way === 'drop' ? vectors.drop('notes') : vectors.remove('notes', 'ann', [{ kind: 'note', recordId }]));
  expect(left()).toEqual([]);
  await vectors.close();
});

test('the room of removed points is used again', async () => {
  const points = (id: string) => Array.from({ length: 500 }, (_, part) => point(id, { part }));
  const vectors = await filled(points('0'));
  const sizes = [];
  for (let round = 1; round <= 6; round++) {
    await vectors.upsert('notes', 'ann', points(`${round}`));
    await vectors.remove('notes', 'ann', [{ kind: 'note', recordId: `${round - 1}` }]);
    sizes.push(statSync(sqliteFile).size);
  }
  expect(sizes.at(-1)).toBeLessThan(1.3 * sizes[0]);
  await vectors.close();
});

test.each([
  ['is not a database', () => writeFileSync(sqliteFile, 'not a database, and long enough to be read as a header')],
  ['is cut short', () => writeFileSync(sqliteFile, readFileSync(sqliteFile).subarray(0, 10_000))],
  // The first five pages hold the catalogue, so this shows only during a search.
  ['has damaged points', () => writeFileSync(sqliteFile, readFileSync(sqliteFile).fill(0xff, 5 * 4096))],
  ['is in another format', async () => (await loadSqlite())(sqliteFile).exec('PRAGMA user_version = 999').close()],
])('a file that %s is replaced, with a warning', async (_, damage) => {
  await (await filled()).close();
  await damage();
  const warn = jest.fn();
  const vectors = await openVectors({ location: { sqliteFile }, alias: 'current', logger: { warn } });
  await expect(vectors.search('notes', 'ann', query())).rejects.toMatchObject({ code: 'not_found' });
  expect(warn).toHaveBeenCalledTimes(1);
  await vectors.create('notes', 3);
  await vectors.upsert('notes', 'ann', [point('b')]);
  expect((await vectors.search('notes', 'ann', query())).dense).toMatchObject([{ recordId: 'b' }]);
  await vectors.close();
});

test('a path that cannot be opened is named', async () => {
  const opening = openVectors({ location: { sqliteFile: folder.path }, alias: 'current' });
  await expect(opening).rejects.toThrow(`${folder.path} cannot be opened`);
});

test.each([
  ['ERR_MODULE_NOT_FOUND', /--omit=optional leaves out. Run "npm install --omit=optional sqlite-vec-\w+-\w+"/],
  ['SQLITE_ERROR', /does not load here \(wrong libc\).*QDRANT_URL/],
])('a binary that fails to load with %s is reported with its cure', (code, message) => {
  const database = {
    loadExtension() {
      throw Object.assign(new Error('wrong libc'), { code });
    },
  };
  expect(() => loadExtension(database)).toThrow(message);
});
