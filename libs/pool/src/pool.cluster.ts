import { startLlamaServer, TEST_MODEL } from '@edgeai/testing';
import { contextOf, withPools } from './pools.fixture';

const world = withPools();
let servers = [];
beforeAll(async () => (servers = [await startLlamaServer(2), await startLlamaServer(2)]));
afterAll(() => Promise.all(servers.map((server) => server.remove())));

test('on two llama.cpp nodes of two slots, a chat pre-empts a batch, and every call outlives a node', async () => {
  const urls = servers.map(({ url }) => `openai+${url}/v1?slots=2`);
  const pool = await world.worker({ EDGEAI_POOLS: `cpu=${urls.join()}`, EDGEAI_MODEL: TEST_MODEL }, { refreshMs: 500 });
  // Only a long list satisfies this schema, so the calls cannot end early.
  const jsonSchema = { type: 'array', items: { enum: ['apple', 'pear'] }, minItems: 40 };
  const request = { messages: [{ role: 'user', content: 'List fruit.' }], jsonSchema };
  const bulk = Array.from({ length: 4 }, () =>
    pool.chat({ ...request, maxTokens: 80 }, contextOf({ priority: 'batch' })),
  );
  await world.posted('"phase":"generating"');

  expect(await pool.chat({ ...request, maxTokens: 2 }, contextOf())).toMatchObject({ completionTokens: 2 });
  expect((await pool.control.report()).preemptions).toBe(1);
  await servers[0].process.stop('SIGKILL');
  expect((await Promise.all(bulk)).map(({ completionTokens }) => completionTokens)).toEqual([80, 80, 80, 80]);
});
