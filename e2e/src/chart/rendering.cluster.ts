import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { kubernetesTools } from '@edgeai/testing';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { ENCRYPTION_KEY, OVERLAYS, ownSecret, withEverything, withOwnSecret } from './installs';

const {
  CHART,
  componentOf,
  environmentOf,
  find,
  helm,
  matches,
  overlay,
  podOf,
  render,
  secretOf,
  valuesOf,
  withValues,
} = await kubernetesTools();

const everything = await render(...withOwnSecret, ...withEverything);
const podsOf = (manifests) => manifests.map(podOf).filter(Boolean);
const containersOf = (manifests) =>
  podsOf(manifests).flatMap(({ spec }) => [...(spec.initContainers ?? []), ...spec.containers]);
const componentsOf = (manifests, kind) =>
  manifests
    .filter((each) => each.kind === kind)
    .map(componentOf)
    .sort();
const settingsOf = (manifests, component, ...secrets) =>
  environmentOf(podOf(find(manifests, 'Deployment', component)).spec.containers[0], [
    ...manifests,
    ownSecret,
    ...secrets,
  ]);
const annotationsOf = (manifests, kind, component) => podOf(find(manifests, kind, component)).metadata.annotations;

test.each([['the defaults', []], ['everything', withEverything], ...OVERLAYS.map((name) => [name, overlay(name)])])(
  'helm lint passes %s',
  async (_name, options) => {
    const { stdout, stderr } = await helm('lint', '--strict', CHART, ...withOwnSecret, ...options);
    expect(stdout).toContain('0 chart(s) failed');
    // Lint only logs a template's `fail`.
    expect(stderr).toBe('');
  },
);

test('the image has the version of the package, and every image is pinned', () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const images = new Set(containersOf(everything).map(({ image }) => image));
  expect(images).toContain(`edgeai:${version}`);
  for (const image of images) expect(image).toMatch(/:v?\d+\.\d+\.\d+/);
});

test('a Secret with the two keys is all that any container lacks', () => {
  for (const container of containersOf(everything)) {
    expect(() => environmentOf(container, [...everything, ownSecret])).not.toThrow();
    expect(container.resources).toMatchObject({
      requests: { cpu: expect.anything() },
      limits: { memory: expect.anything() },
    });
  }
  expect(() =>
    settingsOf(
      everything.filter(({ kind }) => kind !== 'Secret'),
      'gateway',
    ),
  ).toThrow('x-edgeai-backends');
});

test('the services are given only settings that exist', async () => {
  const documented = readFileSync('docs/configuration.md', 'utf8');
  for (const manifests of [
    everything,
    ...(await Promise.all(OVERLAYS.map((name) => render(...withOwnSecret, ...overlay(name))))),
  ]) {
    const unknown = Object.keys(settingsOf(manifests, 'rag')).filter((name) => !documented.includes(`\`${name}\``));
    expect(unknown).toEqual(['MONGODB_PASSWORD', 'REDIS_PASSWORD']);
  }
});

test('settings keep their form, and a change to one restarts the services', async () => {
  const changed = await render(
    ...withOwnSecret,
    ...withValues({ config: { EDGEAI_PROMOTE_RELEVANCE: 1_000_000, EDGEAI_RATE_LIMIT: 0, EDGEAI_WEATHER: false } }),
  );
  expect(settingsOf(changed, 'gateway')).toMatchObject({
    EDGEAI_PROMOTE_RELEVANCE: '1000000',
    EDGEAI_RATE_LIMIT: '0',
    EDGEAI_WEATHER: 'false',
  });
  const checksum = (manifests) => annotationsOf(manifests, 'Deployment', 'rag')['checksum/config'];
  expect(checksum(changed)).not.toBe(checksum(await render(...withOwnSecret)));
});

describe('with no cluster to read from', () => {
  test('generated passwords differ each time, and restart what uses them', async () => {
    const again = await render(...withOwnSecret, ...withEverything);
    const { REDIS_PASSWORD } = valuesOf(find(again, 'Secret', 'backends'));
    expect(annotationsOf(again, 'StatefulSet', 'redis')['checksum/secret']).toBe(
      createHash('sha256').update(REDIS_PASSWORD).digest('hex'),
    );
    for (const [kind, component] of [
      ['Deployment', 'gateway'],
      ['StatefulSet', 'mongodb'],
      ['StatefulSet', 'qdrant'],
    ]) {
      expect(annotationsOf(again, kind, component)).not.toEqual(annotationsOf(everything, kind, component));
    }
  });

  test("with the operator's passwords the output is the same each time, and holds no Secret", async () => {
    const options = [...withOwnSecret, ...withEverything, '--set', 'secrets.existingBackendSecret=b'];
    const [first, second] = [await render(...options), await render(...options)];
    expect(second).toEqual(first);
    expect(componentsOf(first, 'Secret')).toEqual([]);
  });
});

test('external backends replace the bundled ones', async () => {
  const manifests = await render(
    ...withOwnSecret,
    ...withValues({
      redis: { external: { url: 'rediss://cache:6380' } },
      mongodb: { external: { existingSecret: 'backends', key: 'uri' } },
      qdrant: { external: { url: 'https://vectors:6333', existingSecret: 'backends' } },
      ollama: {
        pools: { cpu: { enabled: false } },
        external: { gpu: ['http://a:11434?slots=4', 'openai+http://b:8000/v1'] },
      },
    }),
  );
  expect([...componentsOf(manifests, 'StatefulSet'), ...componentsOf(manifests, 'Secret')]).toEqual([]);
  expect(
    settingsOf(manifests, 'rag', secretOf('backends', { uri: 'mongodb://u:p@db', QDRANT_API_KEY: 'key' })),
  ).toMatchObject({
    REDIS_URL: 'rediss://cache:6380',
    MONGODB_URI: 'mongodb://u:p@db',
    QDRANT_URL: 'https://vectors:6333',
    QDRANT_API_KEY: 'key',
    EDGEAI_POOLS: 'gpu=http://a:11434?slots=4,openai+http://b:8000/v1',
  });
});

test('with no pool, no model is looked for', async () => {
  const manifests = await render(...withOwnSecret, '--set', 'ollama.pools.cpu.enabled=false');
  expect(settingsOf(manifests, 'inference').EDGEAI_MODE).toBe('none');
  expect(podOf(find(manifests, 'Pod', 'smoke')).spec.containers[0].args).not.toContain('--model');
});

const workers = ['inference', 'intent-router', 'rag'];
test.each([
  [false, false, [], []],
  [false, true, [], ['gateway', ...workers]],
  [true, false, [...workers, 'ollama-cpu'].sort(), []],
  [true, true, [...workers, 'ollama-cpu'].sort(), ['gateway']],
])('with KEDA %s and HPAs %s, each workload has one owner of its replicas', async (keda, hpa, byKeda, byHpa) => {
  const manifests = await render(...withOwnSecret, '--set', `keda.enabled=${keda},hpa.enabled=${hpa}`);
  expect(componentsOf(manifests, 'ScaledObject')).toEqual(byKeda);
  expect(componentsOf(manifests, 'HorizontalPodAutoscaler')).toEqual(byHpa);
  const unfixed = manifests.filter(
    ({ kind, spec }) => ['Deployment', 'StatefulSet'].includes(kind) && spec.replicas === undefined,
  );
  expect(unfixed.map(componentOf).sort()).toEqual([...byKeda, ...byHpa].sort());
});

test('only the GPU pool is placed on GPUs', async () => {
  const manifests = await render(...withOwnSecret, ...overlay('gpu'));
  expect(podOf(find(manifests, 'StatefulSet', 'ollama-gpu')).spec).toMatchObject({
    runtimeClassName: 'nvidia',
    nodeSelector: { 'nvidia.com/gpu.present': 'true' },
    tolerations: [{ key: 'nvidia.com/gpu' }],
    containers: [{ resources: { limits: { 'nvidia.com/gpu': 1 } } }],
  });
  expect(
    podsOf(manifests)
      .filter((pod) => JSON.stringify(pod).includes('nvidia'))
      .map(componentOf),
  ).toEqual(['ollama-gpu']);
});

test('the small overlay asks for less than 3.2 GiB and 1.5 cores, with its jobs running too', async () => {
  const pods = podsOf(await render(...withOwnSecret, ...overlay('small')));
  const total = (resource, unit) =>
    pods.reduce((sum, { spec }) => sum + Number(spec.containers[0].resources.requests[resource].replace(unit, '')), 0);
  expect(total('memory', 'Mi')).toBeLessThan(3.2 * 1024);
  expect(total('cpu', 'm')).toBeLessThan(1500);
});

test('Prometheus finds all four services, and the Ingress leads to no metrics', () => {
  const services = everything.filter(({ kind }) => kind === 'Service');
  const { selector, endpoints } = find(everything, 'ServiceMonitor', 'metrics').spec;
  const scraped = services.filter(
    ({ metadata, spec }) => matches(selector, metadata.labels) && spec.ports[0].name === endpoints[0].port,
  );
  expect(scraped.map(({ spec }) => spec.selector['app.kubernetes.io/component']).sort()).toEqual([
    'gateway',
    ...workers,
  ]);

  const [{ backend }] = find(everything, 'Ingress', 'gateway').spec.rules[0].http.paths;
  const { ports } = services.find(({ metadata }) => metadata.name === backend.service.name).spec;
  expect(ports).toEqual([{ name: backend.service.port.name, port: 8080, targetPort: 'http' }]);
});

test('the alerts and the dashboard are shipped as they are', () => {
  const file = (name) => parse(readFileSync(`${CHART}/files/${name}`, 'utf8'));
  expect(find(everything, 'PrometheusRule', 'alerts').spec).toEqual(file('alerts.yaml'));
  expect(JSON.parse(find(everything, 'ConfigMap', 'dashboard').data['edgeai.json'])).toEqual(file('dashboard.json'));
});

test('it does not render without the secrets', async () => {
  await expect(render()).rejects.toThrow(
    'Set secrets.existingSecret to a Secret that holds JWT_SECRET and ENCRYPTION_KEY',
  );
  await expect(render('--set', `secrets.encryptionKey=${ENCRYPTION_KEY}`)).rejects.toThrow('secrets.jwtSecret');
});

test.each([
  ['keda.enable=true', "additional properties 'enable' not allowed"],
  ['ollama.pools.cpu.slots=0', '/ollama/pools/cpu/slots'],
  ['gateway.scaling.min=0', '/gateway/scaling/min'],
  ['secrets.jwtSecret=short', '/secrets/jwtSecret'],
  [`secrets.encryptionKey=${ENCRYPTION_KEY}`, 'secrets.existingSecret or the keys themselves, not both'],
  ['rag.scaling.min=7', 'The scaling.min of rag is above its scaling.max'],
  ['redis.external.url=redis://:secret@cache', 'redis.external.url must hold no password'],
  ['mongodb.external.url=mongodb://db,mongodb.external.existingSecret=s', 'not both: the Secret holds the whole URL'],
  ['qdrant.external.existingSecret=s', 'Set qdrant.external.url too'],
  ['config.EDGEAI_MODEL=other', 'config.EDGEAI_MODEL cannot be set. See model.name'],
  ['config.OLLAMA_URL=http://a:11434', 'Name chat servers in ollama.external'],
  ['config.EDGEAI_EMBEDDING_MODEL=ollama:all-minilm', 'needs config.OLLAMA_URL'],
  ['model.others={gpt-oss:120b-cloud}', 'is a cloud tag'],
  ['ollama.external.cpu={http://a:11434}', 'has the name of an enabled pool'],
  ['ingress.enabled=true', 'needs ingress.host'],
])('it refuses %s', async (values, reason) => {
  await expect(render(...withOwnSecret, '--set', values)).rejects.toThrow(reason);
});
