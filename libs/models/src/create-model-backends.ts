import type { Settings } from '@edgeai/config';
import type { Logger } from '@edgeai/telemetry';
import { LocalBackend } from './local/local-backend';
import { modelFileOf } from './local/model-file';
import type { LoadOptions, ModelBackend } from './model-backend';

/** The backends that `EDGEAI_MODE` allows, the preferred one first. */
export async function createModelBackends(settings: Settings, logger: Logger): Promise<ModelBackend[]> {
  const mode = settings.EDGEAI_MODE;
  const options: LoadOptions = {
    contextTokens: settings.EDGEAI_CONTEXT_TOKENS,
    threads: settings.EDGEAI_MODEL_THREADS,
    idleSeconds: settings.EDGEAI_MODEL_IDLE_SECONDS,
  };
  const backends: ModelBackend[] = [];
  if (mode === 'auto' || mode === 'ollama') {
    const { OllamaBackend } = await import('./ollama/ollama-backend');
    backends.push(new OllamaBackend(settings.OLLAMA_URL, settings.OLLAMA_AUTH, settings.EDGEAI_MODEL, options));
  }
  if (mode === 'auto' || mode === 'local') backends.push(new LocalBackend(modelFileOf(settings), options, logger));
  return backends;
}
