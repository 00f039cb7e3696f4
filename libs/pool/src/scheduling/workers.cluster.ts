import { randomUUID } from 'node:crypto';
import { eventually, startRedis, testModelFile } from '@edgeai/testing';
import { finish, withPools } from '../pools.fixture';
import { workersContract } from './workers.contract';

let server;
beforeAll(async () => (server = await startRedis()));
afterAll(() => server?.remove());
const world = withPools(() => ({ url: server.url, prefix: randomUUID(), timeoutMs: 15_000 }));

describe('workers on Redis', () => workersContract(world));

test('a lease outlives the emptying of Redis', async () => {
  const settings = { OLLAMA_URL: (await world.holdingNode()).url };
  const [one, other] = [await world.worker(settings, { leaseMs: 12_000 }), await world.worker(settings)];
  world.ask(one, 'held');
  const held = await world.arrival(1);
  await eventually(async () => expect((await other.control.report()).nodes[0].running.interactive).toBe(1));
  await server.process.stop();
  await server.revive();
  world.ask(other, 'next');
  await world.posted('"waiters":[{');
  await world.posted('"runs":[{');
  expect(world.arrived).toHaveLength(1);
  finish(held);
  expect((await world.arrival(2)).text).toBe('next');
});

test("the model in each worker's process is a node of one slot, which any worker starts and stops", async () => {
  const settings = {
    EDGEAI_MODE: 'local',
    EDGEAI_MODEL_PATH: testModelFile(),
    EDGEAI_MODEL_THREADS: '1',
    EDGEAI_CONTEXT_TOKENS: '1024',
  };
  const [one, other] = [await world.worker(settings), await world.worker(settings)];
  const { signal } = new AbortController();
  await eventually(async () => expect((await one.control.report()).workers).toBe(2));
  await one.control.start(() => undefined, signal);
  await eventually(async () =>
    expect((await other.control.status()).nodes).toEqual({ up: 2, installed: 2, loaded: 2 }),
  );

  const cancel = new AbortController();
  const jsonSchema = { type: 'array', items: { type: 'string' }, minItems: 500 };
  const context = { caller: { userId: 'bob' }, priority: 'batch', signal: cancel.signal, send() {} };
  const bulk = one.chat({ messages: [{ role: 'user', content: 'List animals.' }], jsonSchema }, context);
  await world.posted('generating');
  await one.chat(
    { messages: [{ role: 'user', content: 'Hi' }], maxTokens: 2 },
    { ...context, priority: 'interactive' },
  );
  expect((await one.control.report()).preemptions).toBe(1);
  cancel.abort(new Error('enough'));
  await expect(bulk).rejects.toThrow('enough');
  expect((await other.control.stop(signal)).state).toBe('unloaded');
});
