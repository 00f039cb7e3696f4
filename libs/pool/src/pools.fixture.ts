import { setMaxListeners } from 'node:events';
import { loadSettings } from '@edgeai/config';
import { DomainError } from '@edgeai/errors';
import { openBroker } from '@edgeai/messaging';
import { createLogger } from '@edgeai/telemetry';
import { eventually, FakeOllama } from '@edgeai/testing';
import { Pool } from './index';

const logger = createLogger('test', 'silent');

export function contextOf({ user = 'ann', ...rest } = {}) {
  const { signal } = new AbortController();
  return {
    caller: { userId: user, requestId: 'r' },
    priority: 'interactive',
    signal,
    send() {},
    reset: () => true,
    ...rest,
  };
}

/** Workers on one broker, and nodes whose every answer waits for the test. */
export function withPools(redis = () => undefined) {
  let nodes, pools, ending;
  const world = {
    broker: undefined,
    /** Every chat that has reached a node, in order. */
    arrived: [],
    async node(port = 0, host = undefined) {
      const node = await FakeOllama.start(port, host);
      nodes.push(node);
      return node;
    },
    async holdingNode(port = 0, host = undefined) {
      const node = await world.node(port, host);
      node.alwaysAnswer((answer) => world.arrived.push({ ...answer, node, text: answer.body.messages.at(-1).content }));
      return node;
    },
    async worker(environment, { broker = world.broker, ...options } = {}) {
      const settings = loadSettings({}, { EDGEAI_MODE: 'ollama', ...environment });
      const resolve = (host) => Promise.reject(new Error(`${host} was looked up without a script`));
      pools.push(await Pool.open(settings, broker, logger, { resolve, refreshMs: 20, ...options }));
      return pools.at(-1);
    },
    ask(pool, content, options = {}) {
      const parts = [];
      const context = contextOf({
        signal: ending.signal,
        send: (part) => parts.push(part),
        reset: () => parts.push('RESET') > 0,
        ...options,
      });
      const result = pool.chat({ model: options.model, messages: [{ role: 'user', content }] }, context);
      // Calls that a test leaves open are cancelled after it.
      result.catch(() => undefined);
      return { result, parts };
    },
    /** The chat that arrives at a node as number `count`, from 1. */
    arrival: (count) =>
      eventually(() => (expect(world.arrived.length).toBeGreaterThanOrEqual(count), world.arrived[count - 1])),
    waiting: (pool, counts) =>
      eventually(async () => expect((await pool.control.report()).waiting).toMatchObject(counts)),
    /** Resolves once the board shows this of some run. */
    posted: (text) =>
      eventually(async () => expect((await world.broker.slots.read()).map(({ note }) => note).join()).toContain(text)),
  };
  beforeEach(async () => {
    [nodes, pools, world.arrived, ending] = [[], [], [], new AbortController()];
    setMaxListeners(0, ending.signal);
    world.broker = await openBroker({ logger, redis: redis() });
  });
  afterEach(async () => {
    ending.abort(new DomainError('cancelled', 'The test is over.'));
    await Promise.all(pools.map((pool) => pool.close()));
    await Promise.all([world.broker.close(), ...nodes.map((node) => node.stop())]);
  });
  return world;
}

export function finish(answer, text = 'ok') {
  answer.send(text);
  answer.finish();
}
