import { loadSettings } from '@edgeai/config';
import { createEmbedder } from '@edgeai/embeddings';
import { DomainError } from '@edgeai/errors';
import { printEither } from './output/print';

/** Embeds one text, which fetches the model if need be and shows that it runs on this platform. */
export async function fetchEmbedder(options: { json: boolean }): Promise<void> {
  const settings = loadSettings({ storeOnly: true, tokenOnly: true });
  const model = settings.EDGEAI_EMBEDDING_MODEL;
  if (model === 'none' || model.startsWith('ollama:')) {
    throw new DomainError('misconfigured', 'EDGEAI_EMBEDDING_MODEL does not name the built-in model.');
  }
  // Relative to dist/, where this file runs from.
  const embedder = createEmbedder(model, { settings, entry: new URL('./embedder-process.js', import.meta.url) });
  try {
    await embedder.embedPassages(['probe']);
  } finally {
    embedder.close();
  }
  const folder = settings.EDGEAI_CACHE_DIR;
  printEither(options, { model, folder }, `${model} is in ${folder}, and runs.`);
}
