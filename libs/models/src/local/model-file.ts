import { basename, join, resolve } from 'node:path';
import type { Settings } from '@edgeai/config';

const knownDownloads = new Map([
  [
    'llama3.2:3b',
    'https://huggingface.co/bartowski/Llama-3.2-3B-Instruct-GGUF/resolve/main/Llama-3.2-3B-Instruct-Q4_K_M.gguf',
  ],
]);

export interface ModelFile {
  name: string;
  path: string;
  /** Where to fetch the file from when it is missing. */
  url: string | undefined;
  /** What to tell the user when it is missing and there is nowhere to fetch it from. */
  whenAbsent: string;
}

export function modelFileOf(settings: Settings): ModelFile {
  const { EDGEAI_MODEL: model, EDGEAI_MODEL_PATH: path, EDGEAI_MODEL_URL: givenUrl } = settings;
  if (path !== undefined) {
    const whenAbsent = 'EDGEAI_MODEL_PATH names a file that does not exist.';
    return { name: basename(path, '.gguf'), path: resolve(path), url: givenUrl, whenAbsent };
  }
  const url = givenUrl ?? knownDownloads.get(model);
  const stem = (url === undefined ? model : basename(new URL(url).pathname, '.gguf')).replace(/[^\w.-]/g, '_');
  return {
    name: givenUrl === undefined ? model : stem,
    path: join(settings.EDGEAI_CACHE_DIR, 'models', `${stem}.gguf`),
    url,
    whenAbsent: `To run ${model} without Ollama, set EDGEAI_MODEL_PATH or EDGEAI_MODEL_URL to a GGUF file.`,
  };
}
