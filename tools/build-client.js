import { readdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { root } from './bundle.js';

// An import would first scan all of the compiler for its exports.
const typescript = createRequire(import.meta.url)('typescript');

const [SOURCE, TARGET] = [`${root}libs/client/src`, `${root}dist/client`];

/** File by file, which needs no type check and so takes no time. */
function declarationsOf(source, fileName) {
  const { outputText, diagnostics } = typescript.transpileDeclaration(source, { fileName, reportDiagnostics: true });
  const faults = diagnostics.map(({ messageText }) => typescript.flattenDiagnosticMessageText(messageText, '\n'));
  if (faults.length > 0) throw new Error(`The declarations of ${fileName} cannot be made: ${faults.join(' ')}`);
  // Node's own module resolution wants the extension.
  return outputText.replace(/(from '\.\/[\w-]+)'/g, "$1.js'");
}

/** The package's export: one module for Node and browsers, with its types. */
export async function buildClient() {
  await build({
    entryPoints: [`${SOURCE}/index.ts`],
    absWorkingDir: root,
    outdir: TARGET,
    bundle: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    external: ['openapi-fetch'],
    logLevel: 'warning',
  });
  for (const name of (await readdir(SOURCE)).filter((file) => /^[\w-]+\.ts$/.test(file))) {
    const declarations = declarationsOf(await readFile(`${SOURCE}/${name}`, 'utf8'), name);
    await writeFile(`${TARGET}/${name.replace(/ts$/, 'd.ts')}`, declarations);
  }
}
