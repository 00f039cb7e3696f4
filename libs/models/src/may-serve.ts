import type { Settings } from '@edgeai/config';
import { DomainError } from '@edgeai/errors';
import { isSameModel } from './model-names';

export type ModelSettings = Pick<
  Settings,
  'EDGEAI_MODEL' | 'EDGEAI_VISION_MODEL' | 'EDGEAI_EMBEDDING_MODEL' | 'EDGEAI_ALLOWED_MODELS'
>;

/** Whether a caller may name this model, if it is installed. Ollama sends a cloud tag's prompts off-site. */
export function mayServe(model: string, settings: ModelSettings): boolean {
  const { EDGEAI_MODEL: chat, EDGEAI_VISION_MODEL: vision, EDGEAI_ALLOWED_MODELS: allowed } = settings;
  if (/:(.*-)?cloud$/i.test(model)) return false;
  const embedder = /^ollama:(.+)/.exec(settings.EDGEAI_EMBEDDING_MODEL)?.[1];
  return allowed === undefined || [chat, vision, embedder, ...allowed].some((name) => isSameModel(model, name));
}

/** The same for a model that is absent and one that is not allowed. The name is a caller's text, and this is logged. */
export function modelNotFound(): DomainError {
  return new DomainError(
    'model_not_found',
    'That model is not installed, or not served. GET /v1/models lists the models.',
  );
}
