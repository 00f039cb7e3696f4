import { fileURLToPath } from 'node:url';
import { transformFile } from '@swc/core';
import { build } from 'esbuild';

export const root = fileURLToPath(new URL('..', import.meta.url));

// esbuild emits no decorator metadata, which Nest needs to inject constructor arguments.
const swc = {
  name: 'swc',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const { code } = await transformFile(path, { configFile: `${root}.swcrc` });
      return { contents: code, loader: 'js' };
    });
  },
};

/** Bundles workspace code. Packages stay external, and each driver lands in a chunk that loads on first use. */
export function bundle(entryPoints, outdir) {
  return build({
    absWorkingDir: root,
    entryPoints,
    outdir,
    tsconfig: 'tsconfig.json',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    packages: 'external',
    keepNames: true,
    sourcemap: true,
    plugins: [swc],
    logLevel: 'warning',
  });
}
