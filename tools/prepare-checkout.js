// Installs and builds when either is out of date, so `npm start` and `npm test` work in a fresh clone.
// It runs before any package is installed and may import only Node's own modules.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildStamp, packagesStamp } from './stamps.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) {
    console.error(`"${command}" failed; its output is above.`);
    process.exit(status ?? 1);
  }
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`EdgeAI needs Node 20.19 or newer; this is ${process.versions.node}.`);
  process.exit(1);
}

const packages = packagesStamp();
if (!packages.isCurrent) {
  console.error('Installing packages. The first time takes a few minutes.');
  // Its install script would fetch GPU libraries that are not used. Older versions of npm ignore `allowScripts`.
  process.env.ONNXRUNTIME_NODE_INSTALL = 'skip';
  run('npm ci --include=dev --no-audit --no-fund');
  packages.write();
}

// Installing builds too, by the script `prepare`, unless scripts are turned off.
if (!buildStamp().isCurrent) run('npm run --silent build');
