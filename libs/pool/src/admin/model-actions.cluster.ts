import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { loraAdapter, startOllama, TEST_MODEL, testModelFile } from '@edgeai/testing';
import { contextOf, withPools } from '../pools.fixture';

const { signal } = new AbortController();
const world = withPools();
let ollama;
beforeAll(async () => (ollama = await startOllama()));
afterAll(() => ollama?.remove());

test('a real Ollama takes an uploaded GGUF file with a template, and an adapter that changes its answers', async () => {
  const settings = {
    OLLAMA_URL: ollama.url,
    EDGEAI_MODEL: TEST_MODEL,
    EDGEAI_MODEL_THREADS: '1',
    EDGEAI_CONTEXT_TOKENS: '1024',
  };
  const pool = await world.worker(settings, { refreshMs: 2000 });
  const done = [{ node: ollama.url, status: 'done' }];
  const act = async (request) => expect(await pool.actions.onAllNodes(request, () => undefined, signal)).toEqual(done);
  const register = (registration) => act({ action: 'register', model: registration.model, registration });
  async function upload(content) {
    const digest = `sha256:${createHash('sha256').update(content).digest('hex')}`;
    expect(await pool.actions.upload(digest, Readable.from([content]), signal)).toEqual(done);
    return digest;
  }
  const chat = (model) =>
    pool.chat(
      { model, messages: [{ role: 'user', content: 'One, two, three,' }], maxTokens: 6, temperature: 0 },
      contextOf(),
    );

  await act({ action: 'remove', model: TEST_MODEL });
  await register({ model: 'own', file: await upload(readFileSync(testModelFile())), template: '{{ .Prompt }}' });
  await act({ action: 'warm', model: 'own' });
  expect((await pool.control.report()).nodes).toMatchObject([{ installed: ['own:latest'], loaded: ['own:latest'] }]);
  const plain = await chat('own');
  expect(plain.promptTokens).toBe(6);

  await register({ model: 'tuned', from: 'own', adapter: await upload(loraAdapter(1)) });
  expect((await chat('tuned')).text).not.toBe(plain.text);
});
