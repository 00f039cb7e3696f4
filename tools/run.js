// Runs a TypeScript program of the workspace: node tools/run.js FILE [ARGUMENT…]
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { bundle, root } from './bundle.js';

const [entry] = process.argv.splice(2, 1);
// Inside node_modules, so that the bundle finds the packages.
mkdirSync(`${root}node_modules/.cache`, { recursive: true });
const folder = mkdtempSync(`${root}node_modules/.cache/edgeai-`);
process.on('exit', () => rmSync(folder, { recursive: true }));
process.setSourceMapsEnabled(true);

await bundle({ program: entry }, folder, { packages: 'external' });
await import(pathToFileURL(`${folder}/program.js`).href).catch((error) => {
  console.error(error?.name === 'DomainError' ? error.message : error);
  process.exit(1);
});
