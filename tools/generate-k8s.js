// Writes the chart as plain manifests with a kustomization.
// npm run generate:k8s [-- FOLDER [OPTION OF helm template…]]
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const HEADER = '# Generated from helm/edgeai by `npm run generate:k8s`. Do not edit.\n';
const NAMESPACE = `apiVersion: v1
kind: Namespace
metadata:
  name: edgeai
  labels:
    pod-security.kubernetes.io/enforce: restricted
    pod-security.kubernetes.io/warn: restricted
`;

const inCheckout = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const [folder = inCheckout('k8s'), ...options] = process.argv.slice(2);

function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Every secret is left to the operator's own Secret, so the output is the same each time and safe to commit. */
function render() {
  const helm = execFileSync('bash', [inCheckout('tools/servers/install.sh'), 'helm'], { encoding: 'utf8' }).trim();
  const release = ['edgeai', inCheckout('helm/edgeai'), '--namespace', 'edgeai', '--no-hooks'];
  const secrets = ['--set', 'secrets.existingSecret=edgeai,secrets.existingBackendSecret=edgeai'];
  const { status, stdout, stderr } = spawnSync(helm, ['template', ...release, ...secrets, ...options], {
    encoding: 'utf8',
  });
  if (status !== 0) fail(stderr);
  return stdout;
}

function filesOf(rendered) {
  const files = new Map([['namespace.yaml', NAMESPACE]]);
  for (const [, source, body] of rendered.matchAll(/^# Source: (\S+)\n(.*?)(?=^---$|$(?!\n))/gms)) {
    const name = basename(source);
    const manifest = body.replace(/^ *app\.kubernetes\.io\/managed-by: Helm\n/m, '').replace(/ +$/gm, '');
    files.set(name, [files.get(name), `${manifest.trim()}\n`].filter(Boolean).join('---\n'));
  }
  const resources = [...files.keys()].sort().map((name) => `  - ${name}\n`);
  const kustomization = `apiVersion: kustomize.config.k8s.io/v1beta1\nkind: Kustomization\nresources:\n${resources.join('')}`;
  return files.set('kustomization.yaml', kustomization);
}

const isGenerated = (name) => name.endsWith('.yaml') && readFileSync(join(folder, name), 'utf8').startsWith(HEADER);

if (folder.startsWith('-')) fail('Name a folder before the options for Helm.');
const files = filesOf(render());
const foreign = [...files.keys()].filter((name) => existsSync(join(folder, name)) && !isGenerated(name));
if (foreign.length > 0) fail(`${folder} has files of its own that would be overwritten: ${foreign.join(', ')}`);
mkdirSync(folder, { recursive: true });
for (const name of readdirSync(folder).filter(isGenerated)) rmSync(join(folder, name));
for (const [name, text] of files) writeFileSync(join(folder, name), HEADER + text);
console.log(`Wrote ${files.size} files to ${folder}`);
