// Installs and builds when either is out of date, so `npm start` and `npm test` work in a fresh clone.
// It runs before any package is installed and may import only Node's own modules.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) {
    console.error(`"${command}" failed; its output is above.`);
    process.exit(status ?? 1);
  }
}

function unlessCurrent(stampFile, inputs, work) {
  const stamp = createHash('sha256').update(inputs.join('\n')).digest('hex');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;
  work();
  writeFileSync(stampFile, stamp);
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`EdgeAI needs Node 20.19 or newer; this is ${process.versions.node}.`);
  process.exit(1);
}

// Native modules are built for one Node ABI, so a change of Node installs again.
unlessCurrent('node_modules/.edgeai-stamp', [readFileSync('package-lock.json'), process.versions.modules], () => {
  console.error('Installing packages. The first time takes a few minutes.');
  // Its install script would fetch GPU libraries that are not used. Older versions of npm ignore `allowScripts`.
  process.env.ONNXRUNTIME_NODE_INSTALL = 'skip';
  run('npm ci --include=dev --no-audit --no-fund');
});

const sources = ['apps', 'libs']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .concat('package.json', 'tsconfig.base.json', '.swcrc', 'tools/build.js', 'tools/bundle.js');
unlessCurrent(
  'dist/.stamp',
  sources.map((file) => `${file} ${statSync(file).mtimeMs}`),
  () => run('npm run --silent build'),
);
