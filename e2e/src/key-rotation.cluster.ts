import { setTimeout as sleep } from 'node:timers/promises';
import {
  ApiClient,
  edgeai,
  JWT_SECRET,
  scratchFolder,
  startEdgeai,
  startMongodb,
  startQdrant,
  startRedis,
} from '@edgeai/testing';
import { SignJWT } from 'jose';

const [OLD, NEW] = ['old', 'new'].map((age) => `the-${age}-encryption-key-of-this-test-0123456789`);
const BOTH = { ENCRYPTION_KEY: NEW, ENCRYPTION_KEY_PREVIOUS: OLD };

const folder = scratchFolder();
const processes = [];
let servers, shared;
beforeAll(async () => {
  servers = await Promise.all([startRedis(), startMongodb(), startQdrant()]);
  const [REDIS_URL, MONGODB_URI, QDRANT_URL] = servers.map(({ url }) => url);
  const patient = { EDGEAI_BACKEND_TIMEOUT_MS: '15000' };
  shared = { REDIS_URL, MONGODB_URI, QDRANT_URL, JWT_SECRET, EDGEAI_DATA_DIR: folder.path, ...patient };
});
afterAll(async () => {
  await Promise.all(processes.map((each) => each.stop()));
  await Promise.all(servers?.map((server) => server.remove()) ?? []);
  folder.remove();
});

/** Every service in one process, so a message that one replica accepts may be handled by another. */
async function startReplica(keys) {
  const replica = await startEdgeai(['serve'], { ...shared, ...keys });
  processes.push(replica.process);
  return replica;
}

async function run(command, keys) {
  processes.push(edgeai([command], { ...shared, ...keys }));
  const started = processes.at(-1);
  return { code: await started.exited, output: started.output };
}

test('the written steps lose nothing while new users arrive, and leave the old key useless', async () => {
  const tokens = [];
  const arriveAt = async ({ url }) => {
    const claims = new SignJWT({ sub: `user-${tokens.length}` }).setProtectedHeader({ alg: 'HS256' });
    tokens.push(await claims.setExpirationTime('1h').sign(Buffer.from(JWT_SECRET)));
    await new ApiClient(() => url, tokens.at(-1)).say('add connection Maya Chen');
  };
  const expectAllServedBy = async ({ url }) => {
    for (const token of tokens) {
      expect((await new ApiClient(() => url, token).get('/api/connections')).items).toMatchObject([
        { name: 'Maya Chen' },
      ]);
    }
  };

  const before = await startReplica({ ENCRYPTION_KEY: OLD });
  const during = await startReplica(BOTH);
  for (const replica of [before, during, before, during]) await arriveAt(replica);
  for (const replica of [before, during]) await expectAllServedBy(replica);
  await before.process.stop('SIGTERM');

  const rotation = run('rotate-key', BOTH);
  do await arriveAt(during);
  while (!(await Promise.race([rotation, sleep(100)])));
  expect(await rotation).toEqual({ code: 0, output: expect.stringContaining('"switched":true') });

  const after = await startReplica({ ENCRYPTION_KEY: NEW });
  for (const replica of [during, after]) await arriveAt(replica);
  for (const replica of [during, after]) await expectAllServedBy(replica);
  const refused = await run('serve', { ENCRYPTION_KEY: OLD });
  expect(refused).toEqual({ code: 1, output: expect.stringContaining('ENCRYPTION_KEY is not the key') });
  expect(processes.map(({ output }) => output).join()).not.toContain('encryption-key-of-this-test');
});
