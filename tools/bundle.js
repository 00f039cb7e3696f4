import { readFileSync } from 'node:fs';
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

const { dependencies, optionalDependencies } = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));

/** Nest names these for features that are not used. */
const ABSENT = [
  ...['@nestjs/platform-express', '@nestjs/websockets', '@fastify/static', '@fastify/view'],
  ...['class-validator', 'class-transformer'],
  ...['@grpc/*', '@nats-io/*', 'amqplib', 'amqp-connection-manager', 'kafkajs', 'mqtt'],
];

/** The image's build takes these out of package.json. */
const NOT_IN_THE_IMAGE = ['node-llama-cpp', 'onnxruntime-web'];

/**
 * Node takes longer to find and load a package's many files than to run them, so only the `dependencies` stay outside:
 * those that are native, read files of their own, or appear in the client's types.
 */
const withPackages = {
  external: [...Object.keys({ ...dependencies, ...optionalDependencies }), ...NOT_IN_THE_IMAGE, ...ABSENT],
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  sourcesContent: false,
  metafile: true,
};

/** Bundles workspace code, and unless told otherwise its packages. Each driver lands in a chunk that loads on first use. */
export function bundle(entryPoints, outdir, packages = withPackages) {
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
    ...packages,
    sourcemap: true,
    plugins: [swc],
    logLevel: 'warning',
  });
}
