import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { freePort, listenOnLoopback, scratchFolder } from '@edgeai/testing';
import { downloadGguf } from './download-gguf';

const folder = scratchFolder();
const path = join(folder.path, 'model.gguf');
const hub = createServer((request, response) => request.url === '/silent' || response.end('<html>Sign in</html>'));
const address = `http://127.0.0.1:${await listenOnLoopback(hub)}`;
const download = (url, { signal } = new AbortController()) => downloadGguf(url, path, () => undefined, signal);
afterAll(() => {
  hub.close().closeAllConnections();
  folder.remove();
});

test('an unreachable host is reported, without the token in its address', async () => {
  const failure = download(`http://127.0.0.1:${await freePort()}/model.gguf?token=hunter2`);
  await expect(failure).rejects.toMatchObject({
    code: 'model_unavailable',
    message: expect.not.stringContaining('hunter2'),
  });
});

test('a web page is not kept as the model', async () => {
  await expect(download(`${address}/page`)).rejects.toThrow('not a GGUF file');
  expect(existsSync(path)).toBe(false);
});

test('a download from a silent host can be stopped', async () => {
  const controller = new AbortController();
  const waiting = download(`${address}/silent`, controller);
  await once(hub, 'request');
  controller.abort(new Error('Stopped.'));
  await expect(waiting).rejects.toThrow('Stopped.');
});
