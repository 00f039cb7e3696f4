import { once } from 'node:events';
import { createServer } from 'node:http';
import { FakeOllama, freePort, listenOnLoopback } from '@edgeai/testing';
import { canonicalModelName } from '../model-names';
import { OllamaBackend } from './ollama-backend';

const { signal } = new AbortController();
let fakes, backend;
beforeEach(async () => (fakes = [await FakeOllama.start(), await FakeOllama.start()]));
afterEach(() => Promise.all([backend?.close(), ...fakes.map((fake) => fake.stop())]));

function use(urls, auth = undefined) {
  backend = new OllamaBackend(urls, auth, 'llama3.2:3b', { contextTokens: 2048, threads: 2, idleSeconds: 60 });
}
const chat = () =>
  backend.chat({ messages: [{ role: 'user', content: 'q' }], maxTokens: 9, temperature: 0 }, { signal, onText() {} });

test.each([
  ['Llama3.2', 'llama3.2:latest'],
  ['registry.ollama.ai/library/llama3.2:3B', 'llama3.2:3b'],
  ['host:5000/team/model', 'host:5000/team/model:latest'],
])('%s is stored as %s', (name, stored) => expect(canonicalModelName(name)).toBe(stored));

test('warming and chatting send the same load options, so the model is not reloaded', async () => {
  use([fakes[0].url]);
  await backend.load(signal);
  fakes[0].willAnswer('a');
  await chat();
  const pinned = { truncate: false, shift: false, keep_alive: 60, options: { num_ctx: 2048, num_thread: 2 } };
  expect(fakes[0].requests.filter(({ path }) => path === '/api/chat')).toMatchObject([
    { body: pinned },
    { body: { ...pinned, think: false, options: { ...pinned.options, num_predict: 9 } } },
  ]);
});

test('connections are kept alive', async () => {
  use([fakes[0].url]);
  for (let call = 0; call < 12; call++) {
    fakes[0].willAnswer('a', 'b');
    await chat();
  }
  expect(fakes[0].connections).toBeLessThanOrEqual(3);
});

test('refused credentials are named', async () => {
  fakes[0].authorization = 'Basic other';
  use([fakes[0].url], 'me:hunter2');
  expect(await backend.availability()).toEqual({
    state: 'unavailable',
    detail: expect.stringContaining('OLLAMA_AUTH'),
  });
});

test('a call skips nodes that are down, lack the model or have just gone away', async () => {
  fakes[0].installed = [];
  use([`http://127.0.0.1:${await freePort()}`, fakes[0].url, fakes[1].url]);
  fakes[1].willAnswer('second');
  expect((await chat()).text).toBe('second');

  await backend.download(() => undefined, signal);
  fakes[0].willAnswer('first');
  expect((await chat()).text).toBe('first');
  await fakes[0].stop();
  fakes[1].willAnswer('second again');
  expect((await chat()).text).toBe('second again');
});

test('calls that arrive together go to different nodes', async () => {
  use(fakes.map(({ url }) => url));
  fakes.forEach((fake, index) => fake.willAnswer(String(index)));
  expect((await Promise.all([chat(), chat()])).map(({ text }) => text)).toEqual(['0', '1']);
});

test('an error in mid-stream fails the call and closes the connection', async () => {
  use([fakes[0].url]);
  const held = fakes[0].hold();
  const call = chat();
  const answer = await held;
  answer.send('a');
  answer.response.write('{"error":"out of memory"}\n');
  await expect(call).rejects.toMatchObject({ code: 'model_failed', message: expect.stringContaining('out of memory') });
  await answer.closed;
});

test('a node that hung is not waited for again', async () => {
  const silent = createServer();
  use([`http://127.0.0.1:${await listenOnLoopback(silent)}`, fakes[0].url]);
  await backend.availability();
  const nextProbe = once(silent, 'request').then(([request]) => request.socket);
  fakes[0].willAnswer('served');
  expect((await chat()).text).toBe('served');
  expect((await nextProbe).destroyed).toBe(false);
  silent.close().closeAllConnections();
});
