import { writeFileSync } from 'node:fs';
import { eventually, freePort, scratchFolder } from '@edgeai/testing';
import { contextOf, withPools } from './pools.fixture';

const { signal } = new AbortController();
const cache = scratchFolder();
const world = withPools();
let ollama, pool, host;
beforeEach(async () => (ollama = await world.node()));
afterAll(cache.remove);

async function hostWith(environment) {
  pool = await world.worker({
    EDGEAI_MODE: 'auto',
    OLLAMA_URL: ollama.url,
    EDGEAI_CACHE_DIR: cache.path,
    ...environment,
  });
  host = pool.control;
}

test('auto prefers an Ollama that has the model', async () => {
  await hostWith({ EDGEAI_MODEL_PATH: new URL(import.meta.url).pathname });
  expect(await host.status()).toMatchObject({ name: 'llama3.2:3b', mode: 'ollama', state: 'unloaded' });
});

test('with no backend that works, the status gives the reason for each', async () => {
  await hostWith({ OLLAMA_URL: `http://127.0.0.1:${await freePort()}`, EDGEAI_MODEL: 'other' });
  const detail = expect.stringMatching(/Ollama is not answering.*(EDGEAI_MODEL_PATH|not installed)/);
  expect(await host.status()).toMatchObject({ state: 'unavailable', detail });
  await expect(host.start(() => undefined, signal)).rejects.toMatchObject({ code: 'model_unavailable' });
  const refusal = { code: 'model_unavailable', message: expect.stringContaining('ollama.com') };
  await expect(pool.chat({ messages: [] }, contextOf())).rejects.toMatchObject(refusal);
});

test('mode none contacts nothing', async () => {
  await hostWith({ EDGEAI_MODE: 'none' });
  await expect(pool.chat({ messages: [] }, contextOf())).rejects.toThrow('EDGEAI_MODE is none');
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

describe('choosing a model', () => {
  const picture = { messages: [{ role: 'user', content: 'What is this?', images: ['aGk='] }] };
  const chat = (request) => pool.chat({ messages: [{ role: 'user', content: 'Hi' }], ...request }, contextOf());
  const paths = (path) => ollama.requests.filter((request) => request.path === path);

  test('images go to the vision model, or to a chat model that can see', async () => {
    ollama.installed.push('gemma3:4b');
    ollama.capabilities = { 'gemma3:4b': ['vision'] };
    for (const environment of [{ EDGEAI_VISION_MODEL: 'gemma3:4b' }, { EDGEAI_MODEL: 'gemma3:4b' }]) {
      await hostWith(environment);
      ollama.willAnswer('A cat');
      await chat(picture);
    }
    expect(ollama.chats).toMatchObject(Array(2).fill({ model: 'gemma3:4b', ...picture }));
  });

  test.each([
    [{}, 'vision_unavailable'],
    [{ EDGEAI_VISION_MODEL: 'absent' }, 'model_unavailable'],
  ])('with %j images are refused, naming the setting', async (environment, code) => {
    await hostWith(environment);
    await expect(chat(picture)).rejects.toMatchObject({
      code,
      message: expect.stringContaining('EDGEAI_VISION_MODEL'),
    });
  });

  test('an image that spells a path is not read from disk', async () => {
    const path = `${cache.path}/note`;
    writeFileSync(path, 'private');
    ollama.capabilities = { 'llama3.2:3b': ['vision'] };
    await hostWith({});
    ollama.willAnswer('Nothing');
    await chat({ messages: [{ role: 'user', content: '', images: [path] }] });
    expect(ollama.chats[0].messages[0].images).toEqual([Buffer.from(path, 'base64').toString('base64')]);
  });

  test('only installed, allowed and local models are served, and none is pulled', async () => {
    ollama.installed.push('allowed:1b', 'other:1b', 'big:120b-cloud');
    await hostWith({ EDGEAI_ALLOWED_MODELS: 'allowed:1b,absent' });
    expect(await host.served()).toEqual(['llama3.2:3b', 'allowed:1b']);
    for (const model of ['other:1b', 'absent'])
      await expect(chat({ model })).rejects.toMatchObject({ code: 'model_not_found' });
    await hostWith({});
    await expect(chat({ model: 'big:120b-cloud' })).rejects.toMatchObject({ code: 'model_not_found' });
    expect([paths('/api/pull'), ollama.chats]).toEqual([[], []]);
  });

  test('capabilities are asked for once, and only when they matter', async () => {
    await hostWith({});
    ollama.willAnswer('Hello');
    await chat({});
    expect(paths('/api/show')).toEqual([]);
    for (let round = 0; round < 2; round++) {
      ollama.willCall({ name: 'clock', arguments: {} });
      const { toolCalls } = await chat({ tools: [{ name: 'clock', description: '', parameters: {} }] });
      expect(toolCalls).toMatchObject([{ name: 'clock' }]);
    }
    expect(paths('/api/show')).toHaveLength(1);
  });
});
