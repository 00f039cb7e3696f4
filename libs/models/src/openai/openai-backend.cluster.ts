import { startLlamaServer, TEST_MODEL } from '@edgeai/testing';
import { realBackendContract } from '../real-backend.contract';
import { OpenAiBackend } from './openai-backend';

let server, backend;
beforeAll(async () => {
  server = await startLlamaServer(1);
  backend = new OpenAiBackend(`${server.url}/v1`, undefined, TEST_MODEL);
});
afterAll(async () => {
  await backend?.close();
  await server?.remove();
});

describe("llama.cpp's server", () => {
  realBackendContract(() => backend, { managed: false });

  test('has its refusal of a long prompt recognised', async () => {
    const request = { messages: [{ role: 'user', content: ' cat'.repeat(1100) }] };
    const generation = { signal: new AbortController().signal, onText() {} };
    await expect(backend.chat(request, generation)).rejects.toMatchObject({ code: 'context_length_exceeded' });
  });
});
