// Builds the `edgeai` command, the client and the web page into dist/.
import { cp, rm, writeFile } from 'node:fs/promises';
import { build as buildPage } from 'vite';
import page from '../apps/web/vite.config.js';
import { buildClient } from './build-client.js';
import { bundle, root } from './bundle.js';
import { licencesOf } from './licences.js';
import { buildStamp } from './stamps.js';

// Taken first, so that a file which changes during the build is built again.
const stamp = buildStamp();
await rm(`${root}dist`, { recursive: true, force: true });
const { metafile } = await bundle(
  {
    edgeai: 'apps/cli/src/main.ts',
    'embedder-process': 'libs/embeddings/src/embedder-process.ts',
    'extractor-process': 'libs/extraction/src/extractor-process.ts',
  },
  'dist',
);
await writeFile(`${root}dist/LICENCES.txt`, licencesOf(Object.keys(metafile.inputs)));
// Many Chinese, Japanese and Korean PDFs name one of Adobe's character maps, which unpdf does not ship.
await cp(`${root}node_modules/pdfjs-dist/cmaps`, `${root}dist/cmaps`, { recursive: true });
await buildClient();
// Vite would otherwise follow a NODE_ENV of the shell's, and ship React's development build.
process.env.NODE_ENV = 'production';
await buildPage({ ...page, configFile: false });
stamp.write();
