import { loadSettings } from '@edgeai/config';
import { Subprocess } from '@edgeai/subprocess';
import { realEmbedder } from '@edgeai/testing';
import { ModelFiles } from './model-files';
import { DIMENSIONS } from './request';

const entry = new URL('../../../../dist/embedder-process.js', import.meta.url);
const files = new ModelFiles(realEmbedder.EDGEAI_CACHE_DIR, loadSettings({}, {}).EDGEAI_EMBEDDING_URL);
const texts = [
  'My dog is ill.',
  'The puppy went to the vet.',
  'Interest rates rose.',
  '東京 🌍',
  '',
  'long '.repeat(400),
];
const cosine = (one, other) => one.reduce((sum, value, at) => sum + value * other[at], 0);

async function embedded(threads, nodeOptions) {
  const parameters = [files.folder, String(threads)];
  const child = new Subprocess({ entry, parameters, nodeOptions, timeLimitMs: 120_000, idleMs: 60_000 });
  try {
    return await child.call({ task: 'embed', texts });
  } finally {
    child.close();
  }
}

let native;
beforeAll(async () => {
  await files.ensure();
  native = await embedded(1, []);
});

test('texts of any length give unit vectors, in their order, and related ones lie close', () => {
  expect(native.map(({ length }) => length)).toEqual(texts.map(() => DIMENSIONS));
  for (const vector of native) expect(cosine(vector, vector)).toBeCloseTo(1, 4);
  expect(cosine(native[0], native[1])).toBeGreaterThan(0.4);
  expect(cosine(native[0], native[2])).toBeLessThan(0.2);
});

test.each([1, 2])('where no addon loads, WebAssembly on %i threads gives nearly the same vectors', async (threads) => {
  const portable = await embedded(threads, ['--no-addons']);
  for (const [at, vector] of native.entries()) expect(cosine(vector, portable[at])).toBeGreaterThan(0.99);
});
