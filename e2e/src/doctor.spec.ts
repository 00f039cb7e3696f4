import { once } from 'node:events';
import { chmodSync, existsSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { FakeOllama, freePort, listenOnLoopback, readFolder, scratchFolder } from '@edgeai/testing';
import { runCommand } from './run-command';

let folder, data;
beforeEach(() => (data = join((folder = scratchFolder()).path, 'data')));
afterEach(() => folder.remove());

async function doctor(settings = {}) {
  const { code, stdout } = await runCommand(['doctor', '--json'], {
    EDGEAI_DATA_DIR: data,
    EDGEAI_CACHE_DIR: join(folder.path, 'cache'),
    ...settings,
  });
  const { checks } = JSON.parse(stdout);
  const words = ({ status, detail, fix = '' }) => `${status} ${detail} ${fix}`;
  const found = Object.fromEntries(
    checks.map(({ check }) => [
      check,
      checks
        .filter((each) => each.check === check)
        .map(words)
        .join('\n'),
    ]),
  );
  return { code, stdout, ...found };
}
const like = expect.stringMatching;

test('before the first start it names the model to download, and creates nothing', async () => {
  const ollama = await FakeOllama.start();
  const settings = { EDGEAI_MODE: 'ollama', OLLAMA_URL: ollama.url, EDGEAI_EMBEDDING_MODEL: 'all-MiniLM-L6-v2' };
  const [present, absent] = await Promise.all([doctor(settings), doctor({ ...settings, EDGEAI_MODEL: 'qwen3:4b' })]);
  await ollama.stop();
  expect(present).toMatchObject({ code: 0, model: like(/on 1 of 1 node/), embedder: like(/^warning.*fetch-embedder/) });
  expect(absent).toMatchObject({ code: 1, model: like(/failed.*edgeai model pull qwen3:4b/) });
  expect([existsSync(data), ollama.chats]).toEqual([false, []]);
});

test('it tries the key on the data, and leaves the folder as it was', async () => {
  await runCommand(['migrate'], { EDGEAI_DATA_DIR: data });
  chmodSync(join(data, 'encryption.key'), 0o644);
  const before = readFolder(data);
  expect(await doctor()).toMatchObject({
    code: 0,
    key: like(/^ok.*opens the data/),
    'data folder': like(/^warning.*chmod 600/),
  });
  expect(await doctor({ ENCRYPTION_KEY: 'x'.repeat(32) })).toMatchObject({
    code: 1,
    key: like(/^failed ENCRYPTION_KEY is not/),
  });
  expect(readFolder(data)).toEqual(before);
  rmSync(join(data, 'encryption.key'));
  expect(await doctor()).toMatchObject({ code: 1, key: like(/^failed.*but no key/) });
});

test('it lists every faulty setting, in words too', async () => {
  const { code, stdout } = await runCommand(['doctor'], { PORT: 'eighty', JWT_SECRET: 'hunter2' });
  expect([code, stdout]).toEqual([
    1,
    like(/FAILED +settings +PORT must.*\n +→ .*\nFAILED +settings +JWT_SECRET must[^]*2 failures/),
  ]);
});

test('backends that are down, hang or refuse are each named with a fix, and no secret is shown', async () => {
  const stranger = createServer((request, response) => request.url.startsWith('/api') || response.writeHead(401).end());
  const [PORT, closed] = [String(await listenOnLoopback(stranger)), await freePort()];
  const found = await doctor({
    PORT,
    EDGEAI_MODE: 'ollama',
    REDIS_URL: `redis://user:hunter2@127.0.0.1:${closed}`,
    MONGODB_URI: `mongodb://user:hunter2@127.0.0.1:${closed}`,
    OLLAMA_AUTH: 'user:hunter2',
    ...Object.fromEntries(
      ['QDRANT_URL', 'OLLAMA_URL', 'WHISPER_URL'].map((name) => [name, `http://127.0.0.1:${PORT}`]),
    ),
    ...Object.fromEntries(
      ['JWT_SECRET', 'ENCRYPTION_KEY', 'QDRANT_API_KEY', 'WHISPER_API_KEY'].map((name) => [name, 'hunter2'.repeat(5)]),
    ),
  });
  stranger.closeAllConnections();
  await once(stranger.close(), 'close');
  expect(found).toMatchObject({
    code: 1,
    store: like(/^failed.*MONGODB_URI/),
    queue: like(/^failed.*REDIS_URL/),
    vectors: like(/^failed.*QDRANT_API_KEY/),
    model: like(/failed.*OLLAMA_URL/),
    whisper: like(/^failed.*WHISPER_API_KEY/),
    port: like(/^failed Another program/),
  });
  expect(found.stdout).not.toContain('hunter2');
});
