import { kubernetesTools } from '@edgeai/testing';
import { expect, test } from '@jest/globals';
import { withEverything, withOwnSecret } from './installs';

const { componentOf, mayConnect, podOf, render, withValues } = await kubernetesTools();

// The policies are only read. Nothing connects to any of these.
const internet = { address: '203.0.113.7' };
const intranet = { address: '10.1.2.3' };

const services = ['gateway', 'inference', 'intent-router', 'rag'];
const storeUsers = [...services, 'knowledge-cron', 'migration'].sort();
const pullers = ['ollama-cpu', 'ollama-gpu', 'whisper'];

const manifests = await render(...withOwnSecret, ...withEverything);
const components = manifests.filter(podOf).map(componentOf).sort();
const callersOf = (to, port, of = manifests, protocol = 'TCP') =>
  of
    .filter(podOf)
    .map(componentOf)
    .sort()
    .filter((from) => mayConnect(of, from, to, port, protocol));

test.each([
  ['redis', 6379, services],
  ['mongodb', 27017, storeUsers],
  ['qdrant', 6333, ['rag']],
  ['ollama-cpu', 11434, ['inference']],
  ['ollama-gpu', 11434, ['inference']],
  ['whisper', 8000, ['inference']],
  ['gateway', 8080, ['smoke']],
  ['gateway', 9464, []],
  [internet, 443, pullers],
  [internet, 80, []],
  [intranet, 443, []],
])('within the release, %j on port %i is called by %j', (to, port, callers) => {
  expect(callersOf(to, port)).toEqual(callers);
});

test('all but the backends can look up names', () => {
  const resolvers = components.filter((name) => !['redis', 'mongodb', 'qdrant'].includes(name));
  for (const protocol of ['UDP', 'TCP'])
    expect(callersOf({ namespace: 'kube-system' }, 53, manifests, protocol)).toEqual(resolvers);
});

test.each([
  ['ingress-nginx', ['gateway:8080']],
  ['apps', ['gateway:8080']],
  ['keda', ['gateway:8080', 'gateway:9464']],
  ['monitoring', ['gateway:8080', ...services.map((name) => `${name}:9464`)]],
])('a pod in the namespace %s reaches %j', (namespace, reached) => {
  const open = components.flatMap((to) =>
    [6333, 6379, 8000, 8080, 9464, 11434, 27017]
      .filter((port) => mayConnect(manifests, { namespace }, to, port))
      .map((port) => `${to}:${port}`),
  );
  expect(open).toEqual(reached);
});

test('the gateway can be kept to the ingress controller, and `helm test` still reaches it', async () => {
  const gatewayFrom = [{ namespaceSelector: { matchLabels: { 'kubernetes.io/metadata.name': 'ingress-nginx' } } }];
  const kept = await render(...withOwnSecret, ...withValues({ networkPolicy: { gatewayFrom } }));
  const callers = [{ namespace: 'ingress-nginx' }, 'smoke', { namespace: 'apps' }, internet];
  expect(callers.map((from) => mayConnect(kept, from, 'gateway', 8080))).toEqual([true, true, false, false]);
});

test('what the values name outside the release is opened to its callers alone', async () => {
  const external = await render(
    ...withOwnSecret,
    ...withValues({
      redis: { external: { existingSecret: 'redis', ports: [6380] } },
      mongodb: { external: { url: 'mongodb://a:27018,b:27019/edgeai?replicaSet=rs' } },
      qdrant: { external: { url: 'https://vectors:7333' } },
      ollama: { external: { farm: ['dns+http://a:11500?slots=2', 'openai+http://b/v1'] } },
      config: {
        JWT_JWKS_URL: 'https://login.example.com/keys',
        OTEL_EXPORTER_OTLP_ENDPOINT: 'http://collector.tracing:4318',
        WHISPER_URL: 'http://speech:9000',
        EDGEAI_WEATHER: true,
        EDGEAI_WEATHER_URL: 'http://weather:8081',
        EDGEAI_EMBEDDING_MODEL: 'ollama:all-minilm',
        OLLAMA_URL: 'http://a:11501,http://b:11502',
      },
      networkPolicy: {
        externalTo: [{ ipBlock: { cidr: '10.0.0.0/8' } }],
        extraEgress: [{ ports: [{ port: 3000, protocol: 'TCP' }] }],
      },
    }),
  );
  const expected = {
    6380: services,
    6379: [],
    27018: storeUsers,
    27019: storeUsers,
    7333: ['rag'],
    11500: ['inference'],
    80: ['inference'],
    443: ['gateway'],
    4318: services,
    9000: ['inference'],
    8081: ['intent-router'],
    11501: ['rag'],
    11502: ['rag'],
    3000: services,
  };
  const found = Object.keys(expected).map((port) => [port, callersOf(intranet, Number(port), external)]);
  expect(Object.fromEntries(found)).toEqual(expected);
  expect(callersOf(internet, 6380, external)).toEqual([]);
});
