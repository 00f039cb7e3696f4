import { startOllama, TEST_MODEL } from '@edgeai/testing';
import { OpenAiBackend } from '../openai/openai-backend';
import { loadOptions, realBackendContract } from '../real-backend.contract';
import { OllamaBackend } from './ollama-backend';

const { signal } = new AbortController();
let server, backend, compatible;
beforeAll(async () => {
  server = await startOllama();
  backend = new OllamaBackend(server.url, undefined, TEST_MODEL.toUpperCase(), loadOptions);
  compatible = new OpenAiBackend(`${server.url}/v1`, undefined, TEST_MODEL);
});
afterAll(async () => {
  await Promise.all([backend?.close(), compatible?.close()]);
  await server?.remove();
});

describe('a real Ollama', () => realBackendContract(() => backend));

describe("a real Ollama's /v1", () => {
  // These routes take no thread count, and two threads collapse on a busy machine.
  beforeAll(async () => {
    const body = JSON.stringify({ model: TEST_MODEL, from: TEST_MODEL, parameters: { num_thread: 1 }, stream: false });
    expect((await fetch(`${server.url}/api/create`, { method: 'POST', body })).ok).toBe(true);
  });
  realBackendContract(() => compatible, { managed: false });
});

test('a real Ollama removes a model', async () => {
  await backend.remove(TEST_MODEL, signal);
  expect(await backend.inventory(signal)).toEqual({ installed: [], loaded: [] });
});
