import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { listenOnLoopback } from '@edgeai/testing';
import { finish, withPools } from '../pools.fixture';

const world = withPools();
const batch = { priority: 'batch' };
async function poolOf(count, environment = {}) {
  const nodes = await Promise.all(Array.from({ length: count }, () => world.holdingNode()));
  return world.worker({ OLLAMA_URL: nodes.map(({ url }) => url).join(), ...environment });
}

describe('when a node fails', () => {
  test('before the first token, the call goes elsewhere unseen', async () => {
    const call = world.ask(await poolOf(2), 'q', { reset: () => false });
    await (await world.arrival(1)).node.stop();
    finish(await world.arrival(2));
    await call.result;
    expect(call.parts).toEqual(['ok']);
  });

  test('after it, the answer is taken back and starts over', async () => {
    const call = world.ask(await poolOf(2), 'q');
    (await world.arrival(1)).send('half');
    world.arrived[0].response.end();
    finish(await world.arrival(2));
    expect([(await call.result).text, call.parts]).toEqual(['ok', ['half', 'RESET', 'ok']]);
    expect(world.arrived[1].node).not.toBe(world.arrived[0].node);
  });

  test('after it, a caller that cannot take text back gets the error', async () => {
    const call = world.ask(await poolOf(2), 'q', { reset: () => false });
    (await world.arrival(1)).send('half');
    world.arrived[0].response.end();
    await expect(call.result).rejects.toMatchObject({ code: 'model_failed' });
  });

  test('its probes with the connection still open, the call is moved', async () => {
    const call = world.ask(await poolOf(2), 'q');
    (await world.arrival(1)).node.authorization = 'none that fits';
    finish(await world.arrival(2));
    expect((await call.result).text).toBe('ok');
  });

  test('by falling silent while it answers its probes, the call is moved', async () => {
    const pool = await poolOf(2, { EDGEAI_TURN_TIMEOUT_SECONDS: '5' });
    const call = world.ask(pool, 'q', batch);
    const first = await world.arrival(1);
    first.send('half');
    await first.closed;
    finish(await world.arrival(2));
    expect((await call.result).text).toBe('ok');
    expect(world.arrived[1].node).not.toBe(first.node);
  });

  test('by dropping the connection, three nodes are tried', async () => {
    const call = world.ask(await poolOf(4), 'q');
    for (const count of [1, 2, 3]) (await world.arrival(count)).response.destroy();
    await expect(call.result).rejects.toMatchObject({ code: 'model_failed' });
  });

  test('on a request that fails everywhere, three nodes are tried', async () => {
    const call = world.ask(await poolOf(4), 'q');
    for (const count of [1, 2, 3]) (await world.arrival(count)).response.end('{"error":"out of memory"}\n');
    await expect(call.result).rejects.toThrow('out of memory');
  });
});

test('a node that hung is not waited for again', async () => {
  const silent = createServer();
  const urls = [`http://127.0.0.1:${await listenOnLoopback(silent)}`, (await world.node()).url];
  const pool = await world.worker({ OLLAMA_URL: urls.join() });
  await pool.control.report();
  const nextProbe = once(silent, 'request').then(([request]) => request.socket);
  expect((await pool.control.report()).nodes).toMatchObject([{ state: 'down' }, { state: 'up' }]);
  expect((await nextProbe).destroyed).toBe(false);
  silent.close().closeAllConnections();
});

test('a batch that has starved runs to its end ahead of the chats', async () => {
  const pool = await poolOf(1, { EDGEAI_STARVATION_SECONDS: '0.01' });
  world.ask(pool, 'chat');
  await world.arrival(1);
  const bulk = world.ask(pool, 'bulk', batch);
  world.ask(pool, 'later chat');
  await world.posted('"starved":true');
  finish(world.arrived[0]);
  finish(await world.arrival(2));
  await bulk.result;
  expect([world.arrived[1].text, (await world.arrival(3)).text]).toEqual(['bulk', 'later chat']);
});

test('a batch call that has run for longer than the starvation time still yields to a chat', async () => {
  const pool = await poolOf(1, { EDGEAI_STARVATION_SECONDS: '1' });
  world.ask(pool, 'bulk', batch);
  (await world.arrival(1)).send('half');
  await sleep(1100);
  world.ask(pool, 'chat');
  expect((await world.arrival(2)).text).toBe('chat');
});

test('one user may fill only half of the backlog, and a cancelled call leaves it', async () => {
  const pool = await poolOf(1, { EDGEAI_BACKLOG: '2' });
  const cancel = new AbortController();
  world.ask(pool, 'running');
  await world.arrival(1);
  world.ask(pool, 'waiting', { signal: cancel.signal });
  await expect(world.ask(pool, 'refused').result).rejects.toMatchObject({
    code: 'rate_limited',
    details: { retryAfter: 5 },
  });
  world.ask(pool, 'other', { user: 'bob' });
  await world.waiting(pool, { interactive: 2 });
  cancel.abort();
  await world.waiting(pool, { interactive: 1 });
});

test('EDGEAI_INFERENCE_CONCURRENCY still sets how many calls are made at once', async () => {
  const pool = await poolOf(2, { EDGEAI_INFERENCE_CONCURRENCY: '3' });
  for (let call = 0; call < 5; call++) world.ask(pool, 'q');
  await world.arrival(3);
  await world.waiting(pool, { interactive: 2 });
});

describe('a long prompt', () => {
  const long = 'word '.repeat(600);
  async function lengthsRead(environment, ...calls) {
    const node = await world.node();
    node.alwaysAnswer(finish);
    const pool = await world.worker({ OLLAMA_URL: node.url, EDGEAI_PROMPT_STEP_MS: '600000', ...environment });
    for (const [text, options] of calls) await world.ask(pool, text, options).result;
    return node.chats.map(({ messages, options }) => (options.num_predict === 1 ? messages[0].content.length : 'all'));
  }

  test('of a batch is read in prefixes that grow while they are quick', async () => {
    expect(await lengthsRead({}, [long, batch])).toEqual([400, 1200, 2800, 'all']);
  });

  test('is read in shorter steps by a slow node, and a chat gets in between two', async () => {
    const pool = await poolOf(1, { EDGEAI_PROMPT_STEP_MS: '1' });
    world.ask(pool, long, batch);
    await world.arrival(1);
    await sleep(5);
    finish(world.arrived[0]);
    expect((await world.arrival(2)).text).toHaveLength(600);
    world.ask(pool, 'chat');
    finish(await world.arrival(3));
    expect([world.arrived[2].text, (await world.arrival(4)).text.length]).toEqual(['chat', 200]);
  });

  test('is not read again where the last line left it in the cache, unless a chat came between', async () => {
    const [first, second] = ['a', 'b'].map((end) => `${long.repeat(3)}${end}`);
    const lengths = await lengthsRead({}, [first, batch], [second, batch], ['chat', {}], [first, batch]);
    expect(lengths).toEqual([400, 1200, 2800, 6000, 'all', 'all', 'all', 6400, 'all']);
  });

  test.each([
    [{}, {}],
    [{ EDGEAI_NODE_SLOTS: '2' }, batch],
    [{ EDGEAI_PROMPT_STEP_MS: '0' }, batch],
  ])('is sent whole with %j and %j', async (environment, options) => {
    expect(await lengthsRead(environment, [long, options])).toEqual(['all']);
  });
});
