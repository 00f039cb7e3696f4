import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { JWT_SECRET, kubernetesTools, scratchFolder } from '@edgeai/testing';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { ENCRYPTION_KEY, OVERLAYS, ownSecret, withEverything, withOwnSecret } from './installs';

const { ApiServer, CHART, kustomize, overlay, parseManifests, podOf, secretOf, valuesOf, withValues } =
  await kubernetesTools();

const withKeys = withValues({ secrets: { jwtSecret: JWT_SECRET, encryptionKey: ENCRYPTION_KEY } });
const folder = scratchFolder();
let server;
beforeAll(async () => (server = await ApiServer.start()));
afterAll(async () => {
  await server?.remove();
  folder.remove();
});

/** No hook could finish, as no pod runs. */
const install = (namespace, ...options) => server.helm(namespace, 'install', 'x', CHART, '--no-hooks', ...options);
const upgrade = (namespace, ...options) => server.helm(namespace, 'upgrade', 'x', CHART, '--no-hooks', ...options);
const secretIn = async (namespace, name) =>
  valuesOf(await server.get(`/api/v1/namespaces/${namespace}/secrets/x-edgeai-${name}`));

/** A generation rises with each change to a workload, and so with each restart of its pods. */
async function generations(namespace) {
  const lists = await Promise.all(
    ['deployments', 'statefulsets'].map((kind) => server.get(`/apis/apps/v1/namespaces/${namespace}/${kind}`)),
  );
  return Object.fromEntries(
    lists.flatMap(({ items }) => items.map(({ metadata }) => [metadata.name, metadata.generation])),
  );
}

async function expectAdmitted(manifests, namespace) {
  for (const manifest of manifests) {
    expect(await server.create(manifest, namespace, { dryRun: true })).toMatchObject({ status: 201, warning: null });
  }
}

test.each([...OVERLAYS.map((name) => [name, overlay(name)]), ['everything', withEverything]])(
  '%s installs and upgrades with no warning, and keeps its secrets',
  async (namespace, options) => {
    await server.restrictedNamespace(namespace);
    expect((await install(namespace, ...options, ...withKeys)).stderr).toBe('');
    const [passwords, before] = [await secretIn(namespace, 'backends'), await generations(namespace)];
    expect(Object.keys(passwords)).toEqual(['MONGODB_PASSWORD', 'QDRANT_API_KEY', 'REDIS_PASSWORD']);

    expect((await upgrade(namespace, ...options, '--set', 'rag.drainSeconds=61')).stderr).toBe('');
    expect(await secretIn(namespace, 'keys')).toEqual({ JWT_SECRET, ENCRYPTION_KEY });
    expect(await secretIn(namespace, 'backends')).toEqual(passwords);
    expect(await generations(namespace)).toEqual({ ...before, 'x-edgeai-rag': 2 });

    const hooks = parseManifests((await server.helm(namespace, 'get', 'hooks', 'x')).stdout);
    expect(hooks.map(({ metadata }) => metadata.annotations['helm.sh/hook']).sort()).toEqual(['pre-upgrade', 'test']);
    await expectAdmitted(hooks, namespace);
  },
);

test('the longest release name installs, and each of its pods would be admitted', async () => {
  await server.restrictedNamespace('long');
  const name = 'r'.repeat(53);
  expect((await server.helm('long', 'install', name, CHART, '--no-hooks', ...withKeys, ...withEverything)).stderr).toBe(
    '',
  );
  const workloads = parseManifests((await server.helm('long', 'get', 'manifest', name)).stdout).filter(podOf);
  const pods = workloads.map((workload) => {
    const { metadata, spec } = podOf(workload);
    // As their controllers would make them. A StatefulSet's hash must fit into a label after its name.
    const labels = { ...metadata.labels, 'controller-revision-hash': `${workload.metadata.name}-0123456789` };
    const claims = (workload.spec.volumeClaimTemplates ?? []).map(({ metadata }) => ({
      name: metadata.name,
      persistentVolumeClaim: { claimName: 'claim' },
    }));
    return {
      apiVersion: 'v1',
      kind: 'Pod',
      metadata: { name: 'pod', labels },
      spec: { ...spec, volumes: [...spec.volumes, ...claims] },
    };
  });
  expect(pods).toHaveLength(11);
  await expectAdmitted(pods, 'long');
});

test('an upgrade changes the key only as a rotation, and an uninstall keeps it', async () => {
  await server.restrictedNamespace('rotation');
  const small = ['--set', 'networkPolicy.enabled=false'];
  await install('rotation', ...small, ...withKeys);
  const next = 'the-next-key-of-the-chart-tests-0123456789';
  const withNext = [...small, '--set', `secrets.encryptionKey=${next}`];
  await expect(upgrade('rotation', ...withNext)).rejects.toThrow('put the old key in secrets.encryptionKeyPrevious');

  await upgrade('rotation', ...withNext, '--set', `secrets.encryptionKeyPrevious=${ENCRYPTION_KEY}`);
  await upgrade('rotation', ...small);
  expect(await secretIn('rotation', 'keys')).toEqual({
    JWT_SECRET,
    ENCRYPTION_KEY: next,
    ENCRYPTION_KEY_PREVIOUS: ENCRYPTION_KEY,
  });
  await upgrade('rotation', ...withNext);
  expect(await generations('rotation')).toMatchObject({ 'x-edgeai-gateway': 3, 'x-edgeai-mongodb': 1 });

  await server.helm('rotation', 'uninstall', 'x');
  expect(await secretIn('rotation', 'keys')).toEqual({ JWT_SECRET, ENCRYPTION_KEY: next });
});

test("the operator's own Secrets are checked, and KEDA can be turned on later", async () => {
  await server.restrictedNamespace('own');
  const faulty = secretOf('faulty', { JWT_SECRET, MONGODB_PASSWORD: 'p@ss/word' });
  for (const secret of [ownSecret, faulty]) await server.create(secret, 'own');
  await expect(install('own', '--set', 'secrets.existingSecret=faulty')).rejects.toThrow(
    'The Secret faulty needs ENCRYPTION_KEY',
  );
  await expect(install('own', ...withOwnSecret, '--set', 'secrets.existingBackendSecret=faulty')).rejects.toThrow(
    'The Secret faulty needs MONGODB_PASSWORD',
  );

  expect((await install('own', ...withOwnSecret)).stderr).toBe('');
  expect((await upgrade('own', ...withOwnSecret, '--set', 'keda.enabled=true')).stderr).toBe('');
  expect((await server.get('/apis/keda.sh/v1alpha1/namespaces/own/scaledobjects')).items).toHaveLength(4);
});

test('k8s/ is admitted with no warning', async () => {
  const [namespace, ...rest] = kustomize('k8s');
  expect(await server.create(namespace)).toMatchObject({ status: 201, warning: null });
  await expectAdmitted(rest, 'edgeai');
});

describe('these checks catch', () => {
  async function installChanged(namespace, template, right, wrong) {
    const chart = join(folder.path, namespace);
    cpSync(CHART, chart, { recursive: true });
    const file = join(chart, 'templates', template);
    writeFileSync(file, readFileSync(file, 'utf8').replace(right, wrong));
    await server.restrictedNamespace(namespace);
    const options = ['--set', 'keda.enabled=true,networkPolicy.enabled=false', ...withKeys];
    return server.helm(namespace, 'install', 'x', chart, '--no-hooks', ...options);
  }

  test('a misspelt field of a ScaledObject', async () => {
    await expect(installChanged('misspelt', 'autoscalers.yaml', 'cooldownPeriod:', 'coolDownPeriod:')).rejects.toThrow(
      'coolDownPeriod',
    );
  });

  test('a privileged pod', async () => {
    const { stderr } = await installChanged(
      'privileged',
      '_pods.tpl',
      'allowPrivilegeEscalation: false',
      'privileged: true',
    );
    expect(stderr).toContain('would violate PodSecurity');
    const hooks = parseManifests((await server.helm('privileged', 'get', 'hooks', 'x')).stdout);
    const pod = hooks.find(({ kind }) => kind === 'Pod');
    expect(await server.create(pod, 'privileged', { dryRun: true })).toMatchObject({
      status: 403,
      body: { message: expect.stringContaining('privileged=true') },
    });
  });
});
