import type { PoolSetting, Settings } from '@edgeai/config';

/** The pools of servers that the settings name, in order of preference. Without names, `OLLAMA_URL` is the one pool. */
export function poolsOf(settings: Settings): PoolSetting[] {
  if (settings.EDGEAI_MODE === 'none' || settings.EDGEAI_MODE === 'local') return [];
  if (settings.EDGEAI_POOLS) return settings.EDGEAI_POOLS;
  const urls = [...new Set(settings.OLLAMA_URL)];
  const slots = settings.EDGEAI_NODE_SLOTS ?? Math.ceil((settings.EDGEAI_INFERENCE_CONCURRENCY ?? 1) / urls.length);
  return [{ name: 'default', sources: urls.map((url) => ({ url, protocol: 'ollama', discover: false, slots })) }];
}
