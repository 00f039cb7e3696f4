import { DomainError } from '@edgeai/errors';
import { collectGarbage, eventually, FakeOllama } from '@edgeai/testing';
import { canonicalModelName } from '../model-names';
import { OllamaBackend } from './ollama-backend';

const { signal } = new AbortController();
let fake, backend;
beforeEach(async () => (fake = await FakeOllama.start()));
afterEach(() => Promise.all([backend?.close(), fake.stop()]));

function use(auth = undefined) {
  backend = new OllamaBackend(fake.url, auth, 'llama3.2:3b', { contextTokens: 2048, threads: 2, idleSeconds: 60 });
}
const chat = () =>
  backend.chat({ messages: [{ role: 'user', content: 'q' }], maxTokens: 9, temperature: 0 }, { signal, onText() {} });

test.each([
  ['Llama3.2', 'llama3.2:latest'],
  ['registry.ollama.ai/library/llama3.2:3B', 'llama3.2:3b'],
  ['host:5000/team/model', 'host:5000/team/model:latest'],
])('%s is stored as %s', (name, stored) => expect(canonicalModelName(name)).toBe(stored));

test('warming and chatting send the same load options, so the model is not reloaded', async () => {
  use();
  await backend.load('llama3.2:3b', signal);
  fake.willAnswer('a');
  await chat();
  const pinned = { truncate: false, shift: false, keep_alive: 60, options: { num_ctx: 2048, num_thread: 2 } };
  expect(fake.requests.filter(({ path }) => path === '/api/chat')).toMatchObject([
    { body: pinned },
    { body: { ...pinned, think: false, options: { ...pinned.options, num_predict: 9 } } },
  ]);
});

test('connections are kept alive', async () => {
  use();
  for (let call = 0; call < 12; call++) {
    fake.willAnswer('a', 'b');
    await chat();
  }
  expect(fake.connections).toBeLessThanOrEqual(3);
});

test('refused credentials are named', async () => {
  fake.authorization = 'Basic other';
  use('me:hunter2');
  expect((await backend.inventory(signal)).fault).toContain('OLLAMA_AUTH');
});

test('an abort in mid-answer closes the connection, also after garbage has been collected', async () => {
  use();
  const [held, stop, texts] = [fake.hold(), new AbortController(), []];
  const generation = { signal: stop.signal, onText: (text) => texts.push(text) };
  const call = backend.chat({ messages: [{ role: 'user', content: 'q' }] }, generation).catch((error) => error);
  const answer = await held;
  answer.send('a');
  await eventually(() => expect(texts).toEqual(['a']));

  await collectGarbage();
  stop.abort(new DomainError('cancelled', 'Stopped.'));
  await answer.closed;
  expect(await call).toBe(stop.signal.reason);
});

test('an error in mid-stream fails the call and closes the connection', async () => {
  use();
  const held = fake.hold();
  const call = chat();
  const answer = await held;
  answer.send('a');
  answer.response.write('{"error":"out of memory"}\n');
  await expect(call).rejects.toMatchObject({ code: 'model_failed', message: expect.stringContaining('out of memory') });
  await answer.closed;
});
