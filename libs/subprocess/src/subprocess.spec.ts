import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { eventually, scratchFolder } from '@edgeai/testing';
import { build } from 'esbuild';
import { Subprocess } from './index';

const folder = scratchFolder();
const entry = join(folder.path, 'child.mjs');
let subprocess;
const start = (options = {}) =>
  (subprocess = new Subprocess({ entry, timeLimitMs: 60_000, idleMs: 60_000, ...options }));
const ended = (id) => eventually(() => expect(() => process.kill(id, 0)).toThrow('ESRCH'));

beforeAll(() =>
  build({
    entryPoints: [fileURLToPath(new URL('child.fixture.ts', import.meta.url))],
    outfile: entry,
    bundle: true,
    format: 'esm',
    platform: 'node',
  }),
);
afterEach(() => subprocess.close());
afterAll(() => folder.remove());

test('answers calls in turn from one process, each with its own parts', async () => {
  start();
  const parts = [];
  const calls = ['a', 'b'].map((name) => subprocess.call(name, { onPart: (part) => parts.push(`${name} ${part}`) }));
  expect(subprocess.load).toBe(2);
  expect(new Set(await Promise.all(calls)).size).toBe(1);
  expect(parts).toEqual(['a first', 'a second', 'b first', 'b second']);
});

test('hands down only the environment it is given', async () => {
  const names = await start({ environment: { GIVEN: '1' } }).call('environment');
  expect(names).toContain('GIVEN');
  expect(names).not.toContain('PATH');
});

test("passes on a domain error, and no other error's message", async () => {
  await expect(start().call('refuse')).rejects.toMatchObject({ code: 'unreadable_file', message: 'Not this one.' });
  await expect(subprocess.call('throw')).rejects.toMatchObject({
    code: 'internal',
    message: expect.not.stringContaining('Private'),
  });
});

test('reports a crash, and starts another process for the next call', async () => {
  const first = await start().call('id');
  const [crash, next] = [subprocess.call('crash'), subprocess.call('id')];
  await expect(crash).rejects.toMatchObject({ timedOut: false, ending: 'code 3' });
  expect(await next).not.toBe(first);
});

test('gives up on a blocked process at the time limit', async () => {
  await expect(start({ timeLimitMs: 300 }).call('block')).rejects.toMatchObject({ timedOut: true });
});

test('kills the process when the running call is aborted', async () => {
  const [id, stop] = [await start().call('id'), new AbortController()];
  await expect(subprocess.call('block', { signal: stop.signal, onPart: () => stop.abort('stop') })).rejects.toBe(
    'stop',
  );
  await ended(id);
  expect(await subprocess.call('id')).not.toBe(id);
});

test('spares the process when a waiting call is aborted', async () => {
  const stop = new AbortController();
  const [running, waiting] = [start().call('id'), subprocess.call('crash', { signal: stop.signal })];
  stop.abort('stop');
  await expect(waiting).rejects.toBe('stop');
  expect(await subprocess.call('id')).toBe(await running);
});

test('ends an idle process', async () => {
  const id = await start({ idleMs: 20 }).call('id');
  await ended(id);
  expect(await subprocess.call('id')).not.toBe(id);
});

test('interrupts running and waiting calls on close', async () => {
  const id = await start().call('id');
  const calls = [subprocess.call('block', { onPart: () => subprocess.close() }), subprocess.call('id')];
  expect(await Promise.all(calls.map((call) => call.catch((error) => error.code)))).toEqual([
    'interrupted',
    'interrupted',
  ]);
  await ended(id);
});
