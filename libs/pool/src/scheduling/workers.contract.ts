import { eventually } from '@edgeai/testing';
import { finish } from '../pools.fixture';

/** What workers that share a broker must do together. */
export function workersContract(world) {
  const batch = { priority: 'batch' };
  async function twoWorkers(environment = {}, options = {}) {
    const settings = { OLLAMA_URL: (await world.holdingNode()).url, ...environment };
    return [await world.worker(settings, options), await world.worker(settings)];
  }

  test('together they never overload a node', async () => {
    const node = await world.node();
    let [running, peak] = [0, 0];
    node.alwaysAnswer((answer) => {
      peak = Math.max(peak, ++running);
      setTimeout(() => (running--, finish(answer)), 3);
    });
    const workers = await Promise.all(
      [1, 2, 3].map(() => world.worker({ OLLAMA_URL: node.url, EDGEAI_NODE_SLOTS: '2' })),
    );
    await Promise.all(
      Array.from({ length: 45 }, (_, at) => world.ask(workers[at % 3], 'q', { user: `u${at % 4}` }).result),
    );
    expect(node.chats).toHaveLength(45);
    expect(peak).toBeLessThanOrEqual(2);
  });

  test("a chat pre-empts another worker's batch as often as need be, unseen by its caller", async () => {
    const [one, other] = await twoWorkers();
    const bulk = world.ask(one, 'bulk', batch);
    for (let round = 0; round < 4; round++) {
      const victim = await world.arrival(2 * round + 1);
      victim.send('false start');
      const chat = world.ask(other, 'chat');
      await victim.closed;
      finish(await world.arrival(2 * round + 2));
      await chat.result;
    }
    finish(await world.arrival(9), 'whole');
    expect([(await bulk.result).text, bulk.parts.join('')]).toEqual(['whole', 'whole']);
    expect(world.arrived.map(({ text }) => text).join()).toBe(`${'bulk,chat,'.repeat(4)}bulk`);
    await eventually(async () => expect((await other.control.report()).preemptions).toBe(4));
  });

  test('classes go in order, and users take turns within one', async () => {
    const [one, other] = await twoWorkers();
    world.ask(one, 'first', { user: 'cy' });
    await world.arrival(1);
    for (const text of ['ann', 'ann', 'ann']) world.ask(one, text, batch);
    await world.waiting(one, { batch: 3 });
    for (const text of ['bob', 'bob']) world.ask(other, text, { ...batch, user: 'bob' });
    world.ask(other, 'learn', { priority: 'background' });
    world.ask(one, 'chat');
    for (const text of ['"bob"', '"background"', '"priority":"interactive","model":"llama3.2:3b","waiters"'])
      await world.posted(text);
    await world.waiting(one, { interactive: 1, background: 1, batch: 5 });
    for (let count = 1; count <= 8; count++) finish(await world.arrival(count));
    expect(world.arrived.map(({ text }) => text).join()).toBe('first,chat,learn,ann,bob,ann,bob,ann');
  });

  test('a conversation returns to its node through any worker, unless the node is busy', async () => {
    const urls = [await world.holdingNode(), await world.holdingNode(), await world.holdingNode()].map(
      ({ url }) => url,
    );
    const [one, other] = await twoWorkers({ OLLAMA_URL: urls.join() });
    world.ask(one, 'q', { affinity: 'talk' });
    const { node: home } = await world.arrival(1);
    finish(world.arrived[0]);
    await eventually(async () =>
      expect((await other.control.report()).nodes.map(({ running }) => running.interactive)).toEqual([0, 0, 0]),
    );
    home.loaded = [];
    await other.control.report();
    world.ask(other, 'q', { affinity: 'talk' });
    expect((await world.arrival(2)).node).toBe(home);
    world.ask(other, 'q', { affinity: 'talk' });
    expect((await world.arrival(3)).node).not.toBe(home);
  });

  test("a dead worker's slot comes back", async () => {
    const { slots } = world.broker;
    let isDead = false;
    const post = (...posting) => (isDead ? Promise.resolve([]) : slots.post(...posting));
    const broker = Object.create(world.broker, {
      slots: { value: { post, watch: (listener) => slots.watch(listener) } },
    });
    const [dying, survivor] = await twoWorkers({}, { broker, leaseMs: 300 });
    world.ask(dying, 'held');
    await world.arrival(1);
    isDead = true;
    world.ask(survivor, 'next');
    expect((await world.arrival(2)).text).toBe('next');
  });

  test('status and stop speak for a download that another worker began', async () => {
    const node = await world.node();
    [node.installed, node.pullGate] = [[], new Promise(() => undefined)];
    const [one, other] = await twoWorkers({ OLLAMA_URL: node.url });
    const { signal } = new AbortController();
    const start = expect(one.control.start(() => undefined, signal)).rejects.toMatchObject({ code: 'cancelled' });
    await eventually(async () =>
      expect(await other.control.status()).toMatchObject({ progress: { completedBytes: 500 } }),
    );
    await expect(world.ask(other, 'q').result).rejects.toThrow('being downloaded');
    expect((await other.control.stop(signal)).state).toBe('missing');
    await start;
  });
}
