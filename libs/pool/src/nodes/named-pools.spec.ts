import { eventually, FakeOpenAi, freePort } from '@edgeai/testing';
import { finish, withPools } from '../pools.fixture';
import { discover, systemResolver } from './discover';

const world = withPools();
const listed = async (pool) => (await pool.control.report()).nodes.map(({ node }) => node);

describe('a pool behind a name', () => {
  let addresses, pool, node;
  beforeEach(async () => {
    addresses = [];
    node = await world.holdingNode();
    const resolve = () => (addresses instanceof Error ? Promise.reject(addresses) : Promise.resolve(addresses));
    pool = await world.worker({ EDGEAI_POOLS: `gpu=dns+http://ollama.test:${new URL(node.url).port}` }, { resolve });
  });

  test('holds work while it is at zero, and serves it from the first pod', async () => {
    const call = world.ask(pool, 'q');
    await world.waiting(pool, { interactive: 1 });
    expect([(await pool.control.status()).state, await pool.control.served()]).toEqual([
      'unavailable',
      ['llama3.2:3b'],
    ]);
    addresses = ['127.0.0.1'];
    finish(await world.arrival(1));
    expect((await call.result).text).toBe('ok');
  });

  test('lets a pod that leaves finish its call, and outlasts a failure of DNS', async () => {
    addresses = ['127.0.0.1'];
    const call = world.ask(pool, 'q');
    await world.arrival(1);
    addresses = new Error('timeout');
    expect(await listed(pool)).toEqual([node.url]);
    addresses = [];
    await eventually(async () => expect(await listed(pool)).toEqual([]));
    finish(world.arrived[0]);
    expect((await call.result).text).toBe('ok');
  });

  test('holds a call whose only node has died until there is another', async () => {
    addresses = ['127.0.0.1'];
    const call = world.ask(pool, 'q');
    await world.arrival(1);
    await node.stop();
    await world.waiting(pool, { interactive: 1 });
    await world.holdingNode(Number(new URL(node.url).port));
    finish(await world.arrival(2));
    expect((await call.result).text).toBe('ok');
  });
});

test.each([
  ['is down', (holder) => holder.stop()],
  ['has left DNS', (_holder, addresses) => addresses.pop()],
])('a model whose only node %s is unavailable, not unknown', async (_name, lose) => {
  const [other, holder, addresses] = [await world.node(), await world.node(), ['127.0.0.1']];
  holder.installed.push('small:1b');
  const pools = `cpu=${other.url},dns+http://ollama.test:${new URL(holder.url).port}`;
  const pool = await world.worker({ EDGEAI_POOLS: pools }, { resolve: () => Promise.resolve(addresses) });
  expect(await pool.control.served()).toContain('small:1b');
  await lose(holder, addresses);
  await pool.control.report();
  await expect(world.ask(pool, 'q', { model: 'small:1b' }).result).rejects.toMatchObject({ code: 'model_unavailable' });
  await expect(world.ask(pool, 'q', { model: 'other:1b' }).result).rejects.toMatchObject({ code: 'model_not_found' });
});

test('each pod counts once, whichever kinds of address it has', async () => {
  const urls = (...addresses) => discover('http://pods.test:8000/v1', () => Promise.resolve(addresses));
  expect(await urls('127.0.0.2', '::1', '127.0.0.1')).toEqual(['http://127.0.0.1:8000/v1', 'http://127.0.0.2:8000/v1']);
  expect(await urls('::1')).toEqual(['http://[::1]:8000/v1']);
  expect(await discover('http://127.0.0.1:1', systemResolver)).toEqual(['http://127.0.0.1:1']);
});

describe('with a gpu and a cpu pool', () => {
  let gpu, cpu;
  beforeEach(async () => ([gpu, cpu] = [await world.holdingNode(), await world.holdingNode()]));
  const workerWith = (environment) => world.worker({ EDGEAI_POOLS: `cpu=${cpu.url};gpu=${gpu.url}`, ...environment });

  test.each([
    ['all', '0', 'batch', true],
    ['all', '0.05', 'batch', true],
    ['all', '3600', 'interactive', false],
    ['interactive', '0', 'interactive', true],
    ['interactive', '0', 'batch', false],
    ['never', '0', 'interactive', false],
  ])('under the policy %s after %s s, %s work spills: %s', async (policy, seconds, priority, spills) => {
    const pool = await workerWith({ EDGEAI_SPILL: policy, EDGEAI_SPILL_SECONDS: seconds });
    world.ask(pool, 'first');
    expect((await world.arrival(1)).node).toBe(gpu);
    world.ask(pool, 'second', { priority });
    if (!spills)
      await world
        .posted('"waiters":[{')
        .then(() => world.waiting(pool, { [priority]: 1 }))
        .then(() => finish(world.arrived[0]));
    expect((await world.arrival(2)).node).toBe(spills ? cpu : gpu);
  });

  test('while the gpu pool is at zero, work spills at once if it may, and a mistyped model does not wait', async () => {
    await gpu.stop();
    const pool = await workerWith({ EDGEAI_SPILL: 'interactive', EDGEAI_SPILL_SECONDS: '3600' });
    world.ask(pool, 'bulk', { priority: 'batch' });
    await world.waiting(pool, { batch: 1 });
    world.ask(pool, 'chat');
    expect((await world.arrival(1)).text).toBe('chat');
    await expect(world.ask(pool, 'q', { model: 'gpt-4o' }).result).rejects.toMatchObject({ code: 'model_not_found' });
  });

  test('a call that fails on the only node that it may use gets the error', async () => {
    const call = world.ask(await workerWith({ EDGEAI_SPILL: 'never' }), 'q');
    (await world.arrival(1)).response.end('{"error":"out of memory"}\n');
    await expect(call.result).rejects.toThrow('out of memory');
  });

  test('a model that only the cpu pool has runs there under any policy', async () => {
    cpu.installed.push('small:1b');
    world.ask(await workerWith({ EDGEAI_SPILL: 'never' }), 'q', { model: 'small:1b' });
    expect((await world.arrival(1)).node).toBe(cpu);
  });
});

test('a node may be an OpenAI-compatible server, beside one that is down', async () => {
  const server = await FakeOpenAi.start();
  const pools = `cpu=http://127.0.0.1:${await freePort()},openai+${server.url}/v1?slots=8`;
  const pool = await world.worker({ EDGEAI_POOLS: pools, EDGEAI_MODEL: 'Team/Model-7B' });
  server.willStream({ choices: [{ delta: { content: 'Hello' }, finish_reason: 'stop' }] });
  expect((await world.ask(pool, 'q').result).text).toBe('Hello');
  expect((await pool.control.report()).nodes).toMatchObject([
    { state: 'down' },
    { mode: 'openai', slots: 8, state: 'up' },
  ]);
  await server.stop();
});
