import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { kubernetesTools, readFolder, scratchFolder } from '@edgeai/testing';
import { afterEach, beforeEach, expect, test } from '@jest/globals';

const { CHART, helm, kustomize, overlay, parseManifests } = await kubernetesTools();

let folder;
beforeEach(() => (folder = scratchFolder()));
afterEach(() => folder.remove());

const generate = (...options) =>
  execFileSync(process.execPath, ['tools/generate-k8s.js', folder.path, ...options], { stdio: 'pipe' });

test('k8s/ is what the chart gives; if not, run `npm run generate:k8s`', () => {
  generate();
  expect(readFolder('k8s')).toEqual(readFolder(folder.path));
});

test("kustomize builds it into the chart's objects, with no Secret", async () => {
  const secrets = 'secrets.existingSecret=edgeai,secrets.existingBackendSecret=edgeai';
  const { stdout } = await helm('template', 'edgeai', CHART, '--namespace', 'edgeai', '--no-hooks', '--set', secrets);
  const byName = (manifests) =>
    Object.fromEntries(manifests.map(({ kind, metadata, spec, data }) => [`${kind} ${metadata.name}`, spec ?? data]));
  const built = kustomize('k8s');
  expect(byName(built.filter(({ kind }) => kind !== 'Namespace'))).toEqual(byName(parseManifests(stdout)));
  expect(built.map(({ kind }) => kind)).not.toContain('Secret');
});

test('it takes other values, removes what it no longer makes, and overwrites no file of others', () => {
  generate(...overlay('gpu'));
  expect(kustomize(folder.path).filter(({ kind }) => kind === 'ScaledObject')).toHaveLength(5);
  generate();
  expect(readdirSync(folder.path)).not.toContain('autoscalers.yaml');

  const own = join(folder.path, 'kustomization.yaml');
  writeFileSync(own, 'mine');
  expect(() => generate()).toThrow('would be overwritten: kustomization.yaml');
  expect(readFileSync(own, 'utf8')).toBe('mine');
});
