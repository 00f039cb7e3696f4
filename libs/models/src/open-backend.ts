import type { NodeSource, Settings } from '@edgeai/config';
import type { Logger } from '@edgeai/telemetry';
import { LocalBackend } from './local/local-backend';
import { modelFileOf } from './local/model-file';
import type { LoadOptions, ModelBackend } from './model-backend';

function loadOptionsOf(settings: Settings): LoadOptions {
  return {
    contextTokens: settings.EDGEAI_CONTEXT_TOKENS,
    threads: settings.EDGEAI_MODEL_THREADS,
    idleSeconds: settings.EDGEAI_MODEL_IDLE_SECONDS,
  };
}

export async function openServerBackend(
  protocol: NodeSource['protocol'],
  url: string,
  settings: Settings,
): Promise<ModelBackend> {
  if (protocol === 'openai') {
    const { OpenAiBackend } = await import('./openai/openai-backend');
    return new OpenAiBackend(url, settings.EDGEAI_POOL_API_KEY, settings.EDGEAI_MODEL);
  }
  const { OllamaBackend } = await import('./ollama/ollama-backend');
  return new OllamaBackend(url, settings.OLLAMA_AUTH, settings.EDGEAI_MODEL, loadOptionsOf(settings));
}

export function openLocalBackend(settings: Settings, logger: Logger): ModelBackend {
  return new LocalBackend(modelFileOf(settings), loadOptionsOf(settings), logger);
}
