import { createReadStream, readdirSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createLogger } from '@edgeai/telemetry';
import { eventually, listenOnLoopback, scratchFolder, testModelFile } from '@edgeai/testing';
import { loadOptions, realBackendContract } from '../real-backend.contract';
import { LocalBackend } from './local-backend';

const { signal } = new AbortController();
const folder = scratchFolder();
const backends = [];
function local(file, options = {}) {
  backends.push(
    new LocalBackend({ name: 'test', ...file }, { ...loadOptions, ...options }, createLogger('test', 'silent')),
  );
  return backends.at(-1);
}
afterAll(async () => {
  for (const backend of backends) await backend.close();
  folder.remove();
});

describe('node-llama-cpp', () => {
  const backend = local({ path: testModelFile() });
  realBackendContract(() => backend);
});

test('a missing file is downloaded with progress, loads, and unloads when idle', async () => {
  const { size } = statSync(testModelFile());
  const hub = createServer((request, response) => {
    if (request.url !== '/model.gguf') return response.writeHead(404).end();
    response.writeHead(200, { 'content-length': size });
    return request.method === 'HEAD' ? response.end() : createReadStream(testModelFile()).pipe(response);
  });
  const address = `http://127.0.0.1:${await listenOnLoopback(hub)}`;
  const path = join(folder.path, 'models', 'model.gguf');

  const misnamed = local({ path, url: `${address}/other.gguf` });
  await expect(misnamed.pull('test', () => undefined, signal)).rejects.toThrow('could not be downloaded');

  const backend = local({ path, url: `${address}/model.gguf` }, { idleSeconds: 1 });
  expect(await backend.inventory()).toEqual({ installed: [], loaded: [] });
  const progress = [];
  await backend.pull('test', (step) => progress.push(step), signal);
  hub.close().closeAllConnections();
  expect(progress.at(-1)).toEqual({ completedBytes: size, totalBytes: size });
  expect(readdirSync(join(folder.path, 'models'))).toEqual(['model.gguf']);

  await backend.load('test', signal);
  expect((await backend.inventory()).loaded).toEqual(['test']);
  await eventually(async () => expect((await backend.inventory()).loaded).toEqual([]));
});

test('a file that is not a model is reported', async () => {
  const path = join(folder.path, 'page.gguf');
  writeFileSync(path, '<html>Sign in to download</html>');
  await expect(local({ path }).load('test', signal)).rejects.toMatchObject({ code: 'model_unavailable' });
});
