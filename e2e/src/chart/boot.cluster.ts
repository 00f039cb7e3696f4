import { eventually, kubernetesTools } from '@edgeai/testing';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { clientOf } from './client-of';
import { ownSecret, testConfig, withOwnSecret } from './installs';

const { FakeRegistry, find, LoopbackCluster, overlay, qdrantStandIn, render, valuesOf, withValues } =
  await kubernetesTools();

let registry, cluster, user;

async function manifests() {
  const values = {
    model: { name: registry.model },
    ollama: { insecurePulls: true },
    config: { ...testConfig, EDGEAI_REPLY_TOKENS: 60 },
    rollout: { shutdownDelaySeconds: 1 },
  };
  return [...(await render(...withOwnSecret, ...overlay('small'), ...withValues(values))), ownSecret];
}

const scale = (components, replicas) => Promise.all(components.map((component) => cluster.scale(component, replicas)));
const execIn = async (component, ...command) => {
  const run = cluster.pods(component)[0].exec(command);
  await run.exited;
  return run.output;
};

// These tests follow one install, in order.
beforeAll(async () => {
  registry = await FakeRegistry.start();
  cluster = new LoopbackCluster(await manifests(), { qdrant: qdrantStandIn });
  // All at once, as an install starts them.
  await scale(['gateway', 'intent-router', 'inference', 'rag', 'redis', 'mongodb', 'qdrant'], 1);
  user = await clientOf(cluster, 'anna');
});
afterAll(async () => {
  await cluster?.remove();
  await registry?.stop();
});

test('an Ollama pod is Ready only once it has pulled and loaded the model', async () => {
  let release;
  registry.gate = new Promise((resolve) => (release = resolve));
  const starting = cluster.scale('ollama-cpu', 1);
  await eventually(() => expect(registry.pulls).toBe(1));
  const [pod] = cluster.pods('ollama-cpu');
  expect(await pod.exec(pod.template.spec.containers[0].readinessProbe.exec.command).exited).toBe(1);
  release();
  await starting;
  expect(await execIn('ollama-cpu', 'ollama', 'ps')).toContain('smollm2:135m');
  expect(pod.output).toContain('OLLAMA_NO_CLOUD:true');
});

test('`helm test` passes, on the copy of the model that was warmed', async () => {
  const loads = () => cluster.pods('ollama-cpu')[0].output.match(/msg="starting runner".*--model/g);
  expect(loads()).toHaveLength(1);
  const { code, output } = await cluster.run('smoke');
  expect({ code, output }).toEqual({ code: 0, output: expect.stringMatching(/^ok {2}What is.*\nok {2}Why is/) });
  expect(loads()).toHaveLength(1);
});

test('a record is stored, indexed and found', async () => {
  await user.post('/api/journal', { text: 'The lighthouse was shut for repairs.' });
  await user.settled();
  expect((await user.post('/api/search', { query: 'lighthouse' })).items).toMatchObject([{ kind: 'journal' }]);
});

test('the migration and the cron run', async () => {
  const [migration, cron] = await Promise.all([cluster.run('migration'), cluster.run('knowledge-cron')]);
  expect(migration).toEqual({ code: 0, output: expect.stringContaining('The store in MongoDB is up to date') });
  expect(cron).toEqual({ code: 0, output: expect.stringContaining('"failed":0') });
});

test("metrics are on each service's own port, and not on the one that is exposed", async () => {
  for (const name of ['gateway', 'intent-router', 'inference', 'rag']) {
    const response = await fetch(cluster.reach(`http://x-edgeai-${name}-metrics:9464/metrics`));
    expect(await response.text()).toContain(`role="${name}"`);
  }
  for (const path of ['/metrics', '/demand']) expect((await user.send('GET', path)).status).toBe(404);
});

test('the backends need their passwords, and Redis keeps a log and evicts nothing', async () => {
  const redis = `redis-cli -h 127.0.0.1`;
  expect(await execIn('redis', 'sh', '-c', `unset REDISCLI_AUTH; ${redis} ping`)).toContain('NOAUTH');
  expect(
    await execIn('redis', 'sh', '-c', `${redis} config get appendonly; ${redis} config get maxmemory-policy`),
  ).toMatch(/yes\s.*\snoeviction/);
  expect((await fetch(cluster.reach('http://x-edgeai-qdrant:6333/collections'))).status).toBe(401);
  const anonymous = 'MONGODB_URI=mongodb://x-edgeai-mongodb:27017 EDGEAI_STARTUP_WAIT_SECONDS=0 edgeai migrate';
  expect(await execIn('gateway', 'sh', '-c', anonymous)).toMatch(/authenticat|credentials/i);
});

test('an Ollama pod finishes its answer before it stops, and its successor pulls nothing', async () => {
  const [pod] = cluster.pods('ollama-cpu');
  const stream = await user.stream('Why is the sea salty? Explain it at length.');
  const events = await stream.read(2);
  expect(events[1].event).toBe('token');
  await cluster.scale('ollama-cpu', 0);
  expect(await pod.exited).toBe(0);
  events.push(...(await stream.read()));
  expect(events.map(({ event }) => event).filter((event) => event !== 'token')).toEqual(['intent', 'done']);

  await cluster.scale('ollama-cpu', 1);
  expect(registry.pulls).toBe(1);
});

test('passwords that were drawn again, as `helm template` does, open the same data', async () => {
  const passwords = () => valuesOf(find(cluster.manifests, 'Secret', 'backends'));
  const before = passwords();
  await scale(['intent-router', 'inference', 'rag', 'gateway'], 0);
  await scale(['redis', 'mongodb'], 0);
  cluster.manifests = await manifests();
  expect(passwords().MONGODB_PASSWORD).not.toBe(before.MONGODB_PASSWORD);
  await scale(['redis', 'mongodb', 'gateway'], 1);
  expect((await user.get('/api/journal')).items).toMatchObject([{ text: 'The lighthouse was shut for repairs.' }]);
});
