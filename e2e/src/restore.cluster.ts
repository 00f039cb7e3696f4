import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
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
import { Redis } from 'ioredis';
import { find, ingested } from './finding';
import { runCommand } from './run-command';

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

  const paths = ['connections', 'journal', 'chat-history', 'keys'].map((name) => `/api/${name}`);
  const everything = () => Promise.all([ann, bob].flatMap((user) => paths.map((path) => user.get(path))));
  const before = await everything();

  const expectRestored = async () => {
    expect(await everything()).toEqual(before);
    await eventually(async () => {
      expect(await find(ann, 'automobile')).toMatchObject([{ id }]);
      expect(await find(bob, 'physician')).toMatchObject([{ text: 'Doctor.' }]);
      expect((await bob.settled()).search).toEqual({ mode: 'hybrid', embeddingModel: 'ollama:all-minilm' });
    });
    expect(await find(bob, 'automobile')).toEqual([]);
    expect((await deployment.client(key).get('/api/connections')).items).toMatchObject([{ name: 'Maya Chen' }]);
    expect((await ann.send('GET', `/api/documents/${id}/file`)).body).toBe(pdf.toString());
  };
  return { ann, expectRestored };
}

const command = (parameters, settings = {}, input = '') =>
  runCommand(parameters, { ...deployment.environment, ...settings }, input);
const refusal = (pattern) => ({ code: 1, stdout: '', stderr: expect.stringMatching(pattern) });

/** Leaves the store and the search index in a later state than a backup that was taken before. */
async function moveOn({ ann }) {
  const [{ id }] = (await ann.get('/api/documents')).items;
  await ann.send('DELETE', `/api/documents/${id}`);
  await ann.post('/api/journal', { text: 'Later.' });
  await ann.settled();
}

test('an embedded server is backed up while it runs, and restored in place and on another machine', async () => {
  await start(false, { ENCRYPTION_KEY: undefined });
  const written = await writeRecords();
  const [file, keyFile] = [
    join(deployment.folder.path, 'monday.backup'),
    join(deployment.dataFolder, 'encryption.key'),
  ];
  expect(await command(['backup', file])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Wrote \d+ rows/),
    stderr: expect.stringContaining('The key is not in the backup'),
  });
  await moveOn(written);
  expect(await command(['restore', file, '--force'])).toEqual(refusal(/Another EdgeAI process/));
  await deployment.halt('SIGKILL');
  expect(await command(['restore', file])).toEqual(refusal(/data here already/));
  expect((await command(['restore', file, '--force'])).code).toBe(0);
  await deployment.launch();
  await written.expectRestored();

  const elsewhere = { EDGEAI_DATA_DIR: join(deployment.folder.path, 'elsewhere') };
  expect(await command(['restore', file], elsewhere)).toEqual(refusal(/no key here.*--key-file/));
  expect(await command(['restore', '-', '--key-file', keyFile], elsewhere, readFileSync(file).subarray(0, -9))).toEqual(
    refusal(/ends early/),
  );
  expect(readdirSync(elsewhere.EDGEAI_DATA_DIR)).toEqual(['edgeai.lock', 'key.lock']);
  const { stdout } = await command(['restore', file, '--key-file', keyFile, '--json'], elsewhere);
  expect(JSON.parse(stdout)).toMatchObject({ key: 'installed' });
  await deployment.restart(elsewhere);
  await written.expectRestored();
});

test('a cluster comes back from a MongoDB dump alone, passes the doctor, and comes back from its own backup beside a later index', async () => {
  await start(true);
  const written = await writeRecords();
  await deployment.halt('SIGKILL', 'intent-router');
  const cy = await deployment.user();
  const accepted = await cy.stream('add connection Sam Okafor');
  accepted.drop();
  const { bytes, code } = await command(['backup', '-']);
  expect(code).toBe(0);
  expect(await command(['restore', '-', '--force'], {}, bytes)).toEqual(refusal(/EdgeAI is connected/));
  await deployment.halt('SIGKILL');
  const expectRestored = async () => {
    await written.expectRestored();
    await cy.settled();
    expect((await cy.get('/api/connections')).items).toMatchObject([{ name: 'Sam Okafor' }]);
  };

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

  const backendChecks = async () =>
    JSON.parse((await command(['doctor', '--json'])).stdout).checks.filter(({ check }) =>
      /store|key|queue|vectors/.test(check),
    );
  expect(await backendChecks()).toMatchObject(Array(4).fill({ status: 'ok' }));
  const admin = new Redis(redis.url);
  await admin.config('SET', 'maxmemory-policy', 'allkeys-lru').finally(() => admin.disconnect());
  expect(await backendChecks()).toContainEqual(
    expect.objectContaining({ status: 'failed', fix: expect.stringContaining('noeviction') }),
  );

  await moveOn(written);
  await deployment.halt('SIGKILL');
  expect((await command(['restore', '-', '--force'], {}, bytes)).code).toBe(0);
  await deployment.launch('gateway', 'intent-router', 'inference', 'rag');
  await expectRestored();
});
