import type { Settings } from '@edgeai/config';

/** The name of the model in the rag worker. It is served only when search uses it, so no caller starts its download. */
export function builtInEmbedder({
  EDGEAI_EMBEDDING_MODEL: model,
}: Pick<Settings, 'EDGEAI_EMBEDDING_MODEL'>): string | undefined {
  return model === 'none' || model.startsWith('ollama:') ? undefined : model;
}
