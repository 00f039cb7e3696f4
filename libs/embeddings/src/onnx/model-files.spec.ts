import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { eventually, listenOnLoopback, readFolder, scratchFolder } from '@edgeai/testing';
import { jest } from '@jest/globals';
import { ModelFiles } from './model-files';

const contents = { 'words.json': 'the words', 'onnx/weights': 'w'.repeat(100) };
const pinned = Object.entries(contents).map(([path, content]) => ({
  path,
  bytes: content.length,
  sha256: createHash('sha256').update(content).digest('hex'),
}));

let cache, server, host, asked, sendWeights, files;
const open = (url = `http://${host}/model`) => new ModelFiles(cache.path, url, pinned);
const sendWhole = (response) => response.end(contents['onnx/weights']);
const sendHalf = (response, then = undefined) =>
  response.writeHead(200, { 'content-length': 100 }).write('w'.repeat(50), then);

beforeEach(async () => {
  [cache, asked, sendWeights] = [scratchFolder(), [], sendWhole];
  server = createServer(({ url }, response) => {
    asked.push(url);
    if (url === '/model/words.json') response.end(contents['words.json']);
    else sendWeights(response);
  });
  host = `127.0.0.1:${await listenOnLoopback(server)}`;
  files = open();
});
afterEach(async () => {
  jest.restoreAllMocks();
  files.close();
  server.close().closeAllConnections();
  await once(server, 'close');
  cache.remove();
});

test('files are fetched once, however many ask, and not again by the next process', async () => {
  expect(files.atHand).toBe(false);
  await Promise.all([files.ensure(), files.ensure()]);
  await open().ensure();
  expect(readFolder(files.folder)).toEqual(contents);
  expect(asked).toEqual(['/model/words.json', '/model/onnx/weights']);
  expect([files.atHand, files.hindrance]).toEqual([true, undefined]);
});

test('a download tells its progress, leaves no part of a file, and ends at closing', async () => {
  sendWeights = sendHalf;
  const ensured = files.ensure();
  await eventually(() => expect(files.hindrance?.progress).toEqual({ completedBytes: 59, totalBytes: 109 }));
  expect(Object.keys(readFolder(files.folder))).toEqual(['words.json']);
  files.close();
  await expect(ensured).rejects.toMatchObject({ code: 'interrupted' });
});

test.each([
  ['other content', (response) => response.end('x'.repeat(100)), /wrong checksum/],
  ['too much, and no end', (response) => response.write('w'.repeat(101)), /wrong checksum/],
  ['a cut', (response) => sendHalf(response, () => response.destroy()), /\((other side closed|.*ECONNRESET)\)/],
  ['a refusal', (response) => response.writeHead(403).end(), /HTTP 403/],
])('after %s nothing is kept, and the reason and the way out are told', async (_name, send, reason) => {
  sendWeights = send;
  await expect(files.ensure()).rejects.toMatchObject({ code: 'model_unavailable' });
  expect(files.hindrance).toEqual({ detail: expect.stringMatching(reason) });
  expect(files.hindrance.detail).toContain(files.folder);
  expect([files.atHand, Object.keys(readFolder(files.folder))]).toEqual([false, ['words.json']]);
});

test('a failure stands for a minute, and then only what is missing is fetched', async () => {
  const now = jest.spyOn(Date, 'now').mockReturnValue(0);
  sendWeights = (response) => response.writeHead(503).end();
  await expect(files.ensure()).rejects.toThrow('HTTP 503');
  [sendWeights, asked] = [sendWhole, []];
  now.mockReturnValue(59_999);
  await expect(files.ensure()).rejects.toThrow('HTTP 503');
  now.mockReturnValue(60_000);
  await files.ensure();
  expect([asked, files.hindrance]).toEqual([['/model/onnx/weights'], undefined]);
});

test.each([
  ['damaged', (file) => writeFileSync(file, 'x'.repeat(100))],
  ['deleted', (file) => rmSync(file)],
])('a cached file that was %s is fetched again at the next check', async (_name, spoil) => {
  await files.ensure();
  spoil(join(files.folder, 'onnx/weights'));
  files.forget();
  await files.ensure();
  expect([readFolder(files.folder), asked.slice(2)]).toEqual([contents, ['/model/onnx/weights']]);
});

test('a token in the address is not told', async () => {
  files = open(`http://me:hunter2@${host}/model`);
  await expect(files.ensure()).rejects.toThrow(host);
  expect(files.hindrance.detail).not.toContain('hunter2');
});
