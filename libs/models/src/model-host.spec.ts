import { loadSettings } from '@edgeai/config';
import { createLogger } from '@edgeai/telemetry';
import { eventually, FakeOllama, freePort, scratchFolder } from '@edgeai/testing';
import { createModelBackends, ModelHost } from './index';

const logger = createLogger('test', 'silent');
const { signal } = new AbortController();
const cache = scratchFolder();
let ollama, host;
beforeEach(async () => (ollama = await FakeOllama.start()));
afterEach(() => Promise.all([host.close(), ollama.stop()]));
afterAll(cache.remove);

async function hostWith(environment) {
  const settings = loadSettings({}, { OLLAMA_URL: ollama.url, EDGEAI_CACHE_DIR: cache.path, ...environment });
  return (host = new ModelHost(await createModelBackends(settings, logger), settings.EDGEAI_MODEL, logger));
}

test('auto prefers an Ollama that has the model', async () => {
  await hostWith({ EDGEAI_MODEL_PATH: new URL(import.meta.url).pathname });
  expect(await host.status()).toEqual({ name: 'llama3.2:3b', mode: 'ollama', state: 'unloaded' });
});

test('with no backend that works, the status gives the reason for each', async () => {
  await hostWith({ OLLAMA_URL: `http://127.0.0.1:${await freePort()}`, EDGEAI_MODEL: 'other' });
  const detail = expect.stringMatching(/Ollama is not answering.*(EDGEAI_MODEL_PATH|not installed)/);
  expect(await host.status()).toMatchObject({ state: 'unavailable', detail });
  await expect(host.start(() => undefined, signal)).rejects.toMatchObject({ code: 'model_unavailable' });
});

test('mode none contacts nothing', async () => {
  await hostWith({ EDGEAI_MODE: 'none' });
  await expect(host.chat({}, { signal })).rejects.toThrow('EDGEAI_MODE is none');
  expect(ollama.requests).toEqual([]);
});

test('stop ends a download', async () => {
  ollama.installed = [];
  ollama.pullGate = new Promise(() => undefined);
  await hostWith({ EDGEAI_MODE: 'ollama' });
  const start = expect(host.start(() => undefined, signal)).rejects.toMatchObject({ code: 'cancelled' });
  await eventually(async () => expect((await host.status()).progress).toBeDefined());
  expect((await host.stop(signal)).state).toBe('missing');
  await start;
});
