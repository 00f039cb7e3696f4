import type { Settings } from '@edgeai/config';
import type { Embedder } from './embedder';
import { OllamaEmbedder } from './ollama/ollama-embedder';
import { ModelFiles } from './onnx/model-files';
import { OnnxEmbedder } from './onnx/onnx-embedder';

export interface EmbedderOptions {
  settings: Pick<
    Settings,
    | 'EDGEAI_CACHE_DIR'
    | 'EDGEAI_EMBEDDING_URL'
    | 'EDGEAI_EMBEDDING_THREADS'
    | 'EDGEAI_MODEL_IDLE_SECONDS'
    | 'OLLAMA_URL'
    | 'OLLAMA_AUTH'
  >;
  /** The built `embedder-process`. */
  entry: URL | string;
}

/** `model` is a value of `EDGEAI_EMBEDDING_MODEL`. Nothing is fetched or started until the embedder is used. */
export function createEmbedder(model: string, { settings, entry }: EmbedderOptions): Embedder {
  const idleSeconds = settings.EDGEAI_MODEL_IDLE_SECONDS;
  if (model.startsWith('ollama:')) {
    return new OllamaEmbedder(model.slice('ollama:'.length), settings.OLLAMA_URL, settings.OLLAMA_AUTH, idleSeconds);
  }
  const files = new ModelFiles(settings.EDGEAI_CACHE_DIR, settings.EDGEAI_EMBEDDING_URL);
  return new OnnxEmbedder(files, entry, settings.EDGEAI_EMBEDDING_THREADS, idleSeconds);
}
