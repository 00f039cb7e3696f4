import type { Settings } from '@edgeai/config';
import { ModelFiles } from '@edgeai/embeddings';
import { isSameModel, openServerBackend } from '@edgeai/models';
import { failed, type Finding, ok, PROBE_MILLISECONDS, warning } from './finding';

async function checkOnOllama(name: string, settings: Settings): Promise<Finding> {
  const inventories = await Promise.all(
    settings.OLLAMA_URL.map(async (url) => {
      const backend = await openServerBackend('ollama', url, settings);
      return backend.inventory(AbortSignal.timeout(PROBE_MILLISECONDS)).finally(() => backend.close());
    }),
  );
  if (inventories.some(({ installed }) => installed.some((model) => isSameModel(model, name))))
    return ok(`${name} is on Ollama.`);
  const faults = inventories.flatMap(({ fault }) => fault ?? []);
  const fix = faults.length === inventories.length ? faults.join(' ') : `Run ollama pull ${name}`;
  return failed(`${name} cannot be had, so search matches only words.`, fix);
}

export function checkEmbedder(settings: Settings): Finding | Promise<Finding> {
  const model = settings.EDGEAI_EMBEDDING_MODEL;
  if (model === 'none') return ok('None: search matches only words.');
  if (model.startsWith('ollama:')) return checkOnOllama(model.slice('ollama:'.length), settings);
  const files = new ModelFiles(settings.EDGEAI_CACHE_DIR, settings.EDGEAI_EMBEDDING_URL);
  if (files.atHand) return ok(`${model} is in ${files.folder}.`);
  return warning(
    `${model} has not been downloaded. That happens at its first use.`,
    'To fetch it now, run edgeai fetch-embedder.',
  );
}
