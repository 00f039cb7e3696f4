import { startOllama, TEST_MODEL } from '@edgeai/testing';
import { loadOptions, realBackendContract } from '../real-backend.contract';
import { OllamaBackend } from './ollama-backend';

let server, backend;
beforeAll(async () => {
  server = await startOllama();
  backend = new OllamaBackend([server.url], undefined, TEST_MODEL.toUpperCase(), loadOptions);
});
afterAll(async () => {
  await backend?.close();
  await server?.remove();
});

describe('a real Ollama', () => realBackendContract(() => backend));

test('a real Ollama without the model says that it is missing', async () => {
  const other = new OllamaBackend([server.url], undefined, 'absent', loadOptions);
  expect(await other.availability()).toMatchObject({ state: 'missing' });
  await other.close();
});
