import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, FakeOllama, kubernetesTools, startMongodb, startRedis } from '@edgeai/testing';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { clientOf } from './client-of';
import { ownSecret, testConfig, withOwnSecret } from './installs';

const { LoopbackCluster, overlay, qdrantStandIn, render, secretOf, SimulatedKeda, withValues } =
  await kubernetesTools();

const SCALED = ['intent-router', 'inference', 'rag', 'ollama-cpu', 'ollama-gpu'];
/** No rule reads this sentence, so learning from it takes the model. */
const FACT = 'I restore old radios';
const PATIENCE = 90_000;

let redis, mongodb, cluster, keda, user;
/** Every chat that reached a node, with that node's address. */
let chats = [];
let onChat;

async function fakeNode(address, port) {
  const node = await FakeOllama.start(port, address);
  node.alwaysAnswer((answer) => {
    chats.push({ address, answer });
    onChat(answer);
  });
  return () => node.stop();
}

function reply(answer, text) {
  answer.send(text);
  answer.finish();
}

/** The GPU overlay with every worker allowed to reach zero, and with seconds where it has minutes. */
async function manifests(config = {}) {
  // In a manifest, 127.0.0.1 is the pod itself.
  const [redisUrl, mongodbUri] = [redis, mongodb].map(({ url }) => url.replace('127.0.0.1', 'localhost'));
  const scaling = (target, max) => ({ scaling: { min: 0, max, target, cooldownSeconds: 2 } });
  const values = {
    keda: { pollingSeconds: 1 },
    rollout: { shutdownDelaySeconds: 0 },
    intentRouter: scaling(2, 2),
    inference: scaling(2, 2),
    rag: scaling(100, 1),
    ollama: { pools: { cpu: scaling(1, 3), gpu: scaling(6, 1) } },
    redis: { external: { url: redisUrl } },
    mongodb: { external: { existingSecret: 'store' } },
    config: { ...testConfig, EDGEAI_LEARN_IDLE_SECONDS: 3600, ...config },
  };
  const rendered = await render(...withOwnSecret, ...overlay('gpu'), ...withValues(values));
  return [...rendered, ownSecret, secretOf('store', { MONGODB_URI: mongodbUri })];
}

const replicas = (...components) => components.map((component) => cluster.pods(component).length);
const mostReplicas = (component) => Math.max(...keda.readings[component].map((reading) => reading.replicas));

/** Lets KEDA take everything to zero, and fails if any pod did not start or did not exit with 0. */
async function fallAsleep() {
  await eventually(() => {
    for (const readings of Object.values(keda.readings)) expect(readings.at(-1)).toEqual({ value: 0, replicas: 0 });
    expect(replicas(...SCALED)).toEqual([0, 0, 0, 0, 0]);
  }, PATIENCE);
  await keda.stop();
}

// These tests follow one install, in order.
beforeAll(async () => {
  [redis, mongodb] = await Promise.all([startRedis(), startMongodb()]);
  cluster = new LoopbackCluster(await manifests(), {
    qdrant: qdrantStandIn,
    'ollama-cpu': fakeNode,
    'ollama-gpu': fakeNode,
  });
  await Promise.all([cluster.scale('gateway', 1), cluster.scale('qdrant', 1)]);
  user = await clientOf(cluster, 'anna');
});
afterEach(async () => {
  for (const { answer } of chats) answer.response.destroy();
  chats = [];
  await keda.stop();
});
afterAll(async () => {
  await cluster?.remove();
  await Promise.all([redis?.remove(), mongodb?.remove()]);
});

test('a message that is sent with every worker and node at zero is answered, and they all go back to zero', async () => {
  keda = new SimulatedKeda(cluster);
  await eventually(() =>
    expect(SCALED.map((name) => keda.readings[name][0])).toEqual(SCALED.map(() => ({ value: 0, replicas: 0 }))),
  );
  onChat = () => {};
  const answered = user.say('Why is the sky blue?');
  await eventually(() => {
    expect(chats).toHaveLength(1);
    expect(['ollama-cpu', 'ollama-gpu'].map(mostReplicas)).toEqual([1, 1]);
  }, PATIENCE);
  reply(chats[0].answer, 'It scatters light.');
  expect(await answered).toMatchObject({ reply: 'It scatters light.' });
  // For the last test to learn from.
  onChat = (answer) => reply(answer, 'That sounds good.');
  await user.say(FACT);
  // A turn is indexed once it has been answered.
  await eventually(() => expect(SCALED.map(mostReplicas)).toEqual([1, 1, 1, 1, 1]), PATIENCE);
  await fallAsleep();
});

test('no answer is lost or started again when a busy router, worker and node are scaled away', async () => {
  keda = new SimulatedKeda(cluster, ['ollama-gpu']);
  onChat = (answer) => answer.send('Because');
  const ask = (message) => user.send('POST', '/api/edgeai/command', { message });
  const asked = [ask('Why is the sea salty?')];
  await eventually(() => expect(chats).toHaveLength(1), PATIENCE);
  // The only router and the only inference worker so far, so the first answer passes through both.
  const [router, worker] = [...cluster.pods('intent-router'), ...cluster.pods('inference')];
  asked.push(ask('Why is grass green?'), ask('Why is snow white?'));
  const growing = ['intent-router', 'inference', 'ollama-cpu'];
  await eventually(() => {
    expect(chats).toHaveLength(3);
    expect(growing.map((name) => cluster.pods(name).filter(({ isReady }) => isReady).length)).toEqual([2, 2, 3]);
  }, PATIENCE);

  const [, middleNode, lastNode] = cluster.pods('ollama-cpu');
  reply(chats.find(({ address }) => address === middleNode.address).answer, ' of chemistry.');
  await eventually(
    () => expect([router, worker, lastNode].map(({ isStopping }) => isStopping)).toEqual([true, true, true]),
    PATIENCE,
  );
  // Longer than a pod takes to stop if it does not wait for its work.
  await sleep(4000);
  for (const { address, answer } of chats) if (address !== middleNode.address) reply(answer, ' of chemistry.');

  expect(await Promise.all(asked)).toMatchObject(
    asked.map(() => ({ status: 200, body: { reply: 'Because of chemistry.' } })),
  );
  expect(chats).toHaveLength(3);
  await fallAsleep();
});

test('background learning wakes the CPU pool, and not the GPU pool', async () => {
  // In place of an hour's rest.
  cluster.manifests = await manifests({ EDGEAI_LEARN_IDLE_SECONDS: 0 });
  await cluster.scale('gateway', 0);
  await cluster.scale('gateway', 1);
  chats = [];
  onChat = () => {};
  keda = new SimulatedKeda(cluster);
  await eventually(() => expect(chats).toHaveLength(1), PATIENCE);
  const polls = keda.readings['ollama-gpu'].length;
  await eventually(() => expect(keda.readings['ollama-gpu'].length).toBeGreaterThan(polls + 1));
  expect(chats[0].address).toBe(cluster.pods('ollama-cpu')[0].address);
  reply(chats[0].answer, '{"category":"habit"}');
  await eventually(async () => expect((await user.get('/api/knowledge')).items).toMatchObject([{ fact: FACT }]));
  expect([mostReplicas('ollama-cpu'), mostReplicas('ollama-gpu')]).toEqual([1, 0]);
});
