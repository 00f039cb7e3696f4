// A stamp says what a folder was made from. This runs before any package is installed.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

function stampOf(name, inputs) {
  const file = join(root, name);
  const digest = createHash('sha256').update(inputs.join('\n')).digest('hex');
  return {
    isCurrent: existsSync(file) && readFileSync(file, 'utf8') === digest,
    write: () => writeFileSync(file, digest),
  };
}

/** Native modules are built for one Node ABI, so a change of Node installs again. */
export function packagesStamp() {
  const lock = readFileSync(join(root, 'package-lock.json'));
  return stampOf('node_modules/.edgeai-stamp', [lock, process.versions.modules]);
}

export function buildStamp() {
  const within = (folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name));
  const scripts = within('tools').filter((name) => name.endsWith('.js'));
  const sources = [...within('apps'), ...within('libs'), ...scripts, 'package.json', 'tsconfig.base.json', '.swcrc'];
  return stampOf(
    'dist/.stamp',
    sources.map((name) => `${name} ${statSync(join(root, name)).mtimeMs}`),
  );
}
