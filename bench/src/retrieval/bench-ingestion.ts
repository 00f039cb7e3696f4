// Ingestion beside the bare embedder, and at ten times the size: npm run bench:ingestion -- DIR [--cluster]
import { resolve } from 'node:path';
import { loadSettings } from '@edgeai/config';
import { createEmbedder } from '@edgeai/embeddings';
import { chunk } from '@edgeai/retrieval';
import { type Deployment, realEmbedder } from '@edgeai/testing';
import { type Corpus, readCorpus } from './corpus';
import { addDocuments, indexed, withSearch } from './searching';

const FEW = 200;
const { documents } = readCorpus();

/** The seconds that the model alone needs for the passages of these documents, cut beforehand. */
async function bareSeconds(some: Corpus['documents']): Promise<number> {
  const settings = loadSettings({}, realEmbedder);
  const embedder = createEmbedder(settings.EDGEAI_EMBEDDING_MODEL, {
    settings,
    entry: resolve('dist/embedder-process.js'),
  });
  try {
    const chunks = await Promise.all(some.map(({ title, text }) => chunk({ text }, title, embedder)));
    const began = performance.now();
    await embedder.embedPassages(chunks.flat().map(({ text }) => text));
    return (performance.now() - began) / 1000;
  } finally {
    embedder.close();
  }
}

async function ingest(
  deployment: Deployment,
  some: Corpus['documents'],
): Promise<{ seconds: number; megabytes: number }> {
  const user = await deployment.user();
  let megabytes = 0;
  const sampling = setInterval(() => (megabytes = Math.max(megabytes, deployment.process('rag').megabytes())), 500);
  const began = performance.now();
  try {
    await addDocuments(user, some);
    await indexed(user);
    return { seconds: (performance.now() - began) / 1000, megabytes };
  } finally {
    clearInterval(sampling);
  }
}

// Every tenth document, so that the few are as long as the many.
const many = documents.slice(0, 10 * FEW);
const few = many.filter((_, at) => at % 10 === 0);
await withSearch(async (deployment) => {
  await ingest(deployment, documents.slice(-20));
  const small = await ingest(deployment, few);
  const large = await ingest(deployment, many);
  const bare = await bareSeconds(many);
  for (const [count, { seconds, megabytes }] of [
    [few.length, small],
    [many.length, large],
  ] as const) {
    console.log(
      `${count} documents: ${seconds.toFixed(1)} s, at most ${megabytes.toFixed(0)} MB in the worker and its children`,
    );
  }
  console.log(`Ten times the documents took ${(large.seconds / small.seconds).toFixed(1)} times as long`);
  console.log(
    `The bare embedder took ${bare.toFixed(1)} s, so ingestion runs at ${((100 * bare) / large.seconds).toFixed(0)}% of it`,
  );
});
