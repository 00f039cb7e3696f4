import { execFile } from 'node:child_process';
import { cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import {
  Deployment,
  eventually,
  FakeOllama,
  located,
  pdfFile,
  startMongodb,
  startQdrant,
  startRedis,
} from '@edgeai/testing';
import Sqlite from 'better-sqlite3';
import { find, ingested } from './finding';

let deployment: Deployment;
let ollama: FakeOllama;
beforeAll(async () => (ollama = await FakeOllama.start()));
afterEach(() => deployment?.remove());
afterAll(() => ollama.stop());

async function start(separate, settings = {}) {
  const search = { EDGEAI_EMBEDDING_MODEL: 'ollama:all-minilm', OLLAMA_URL: ollama.url, EDGEAI_RATE_LIMIT: '0' };
  deployment = await Deployment.start({ ...search, ...settings }, separate);
}

/** Gives the check that all of it is there, and is found by words that it does not contain. */
async function writeRecords() {
  const [ann, bob] = [await deployment.user(), await deployment.user()];
  const pdf = pdfFile(['Car.']);
  const { id } = await ingested(ann, '/api/documents', pdf, 'car.pdf', { title: 'Car' });
  await bob.post('/api/journal', { text: 'Doctor.' });
  await bob.say('add connection Maya Chen');
  const { key } = await bob.post('/api/keys', { name: 'script' });
  await bob.settled();

  return async () => {
    await eventually(async () => {
      expect(await find(ann, 'automobile')).toMatchObject([{ id }]);
      expect(await find(bob, 'physician')).toMatchObject([{ text: 'Doctor.' }]);
      expect((await bob.settled()).search).toEqual({ mode: 'hybrid', embeddingModel: 'ollama:all-minilm' });
    });
    expect(await find(bob, 'automobile')).toEqual([]);
    expect((await deployment.client(key).get('/api/connections')).items).toMatchObject([{ name: 'Maya Chen' }]);
    expect((await ann.send('GET', `/api/documents/${id}/file`)).body).toBe(pdf.toString());
  };
}

test('a cluster comes back from a MongoDB dump alone, and finishes the work that was waiting', async () => {
  await start(true);
  const expectRestored = await writeRecords();
  await deployment.halt('SIGKILL', 'intent-router');
  const cy = await deployment.user();
  const accepted = await cy.stream('add connection Sam Okafor');
  accepted.drop();
  await deployment.halt('SIGKILL');

  const archive = `--archive=${join(deployment.folder.path, 'edgeai.archive')}`;
  const tool = (name, ...parameters) =>
    promisify(execFile)(located(name), [`--uri=${deployment.mongodb.url}`, archive, '--gzip', ...parameters]);
  await tool('mongodump', '--db=edgeai');
  await Promise.all([deployment.redis.remove(), deployment.mongodb.remove(), deployment.qdrant.remove()]);
  const [redis, mongodb, qdrant] = await Promise.all([startRedis(), startMongodb(), startQdrant()]);
  Object.assign(deployment, { redis, mongodb, qdrant });
  await tool('mongorestore', '--drop');

  await deployment.restart({ REDIS_URL: redis.url, MONGODB_URI: mongodb.url, QDRANT_URL: qdrant.url });
  await expectRestored();
  await cy.settled();
  expect((await cy.get('/api/connections')).items).toMatchObject([{ name: 'Sam Okafor' }]);
});

test('an embedded server comes back from its key and a copy of its database that was taken while it ran', async () => {
  await start(false, { ENCRYPTION_KEY: undefined });
  const expectRestored = await writeRecords();
  const restored = join(deployment.folder.path, 'restored');
  mkdirSync(restored);
  const database = new Sqlite(join(deployment.dataFolder, 'edgeai.sqlite'));
  database.prepare('VACUUM INTO ?').run(join(restored, 'edgeai.sqlite'));
  database.close();
  cpSync(join(deployment.dataFolder, 'encryption.key'), join(restored, 'encryption.key'));

  await deployment.restart({ EDGEAI_DATA_DIR: restored });
  await expectRestored();
});
