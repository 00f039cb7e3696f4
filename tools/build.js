// Builds the `edgeai` command into dist/.
import { rm } from 'node:fs/promises';
import { bundle, root } from './bundle.js';

await rm(`${root}dist`, { recursive: true, force: true });
await bundle(
  {
    edgeai: 'apps/cli/src/main.ts',
    'embedder-process': 'libs/embeddings/src/embedder-process.ts',
    'extractor-process': 'libs/extraction/src/extractor-process.ts',
  },
  'dist',
);
