import type { Settings } from '@edgeai/config';

const SECRETS = [
  'JWT_SECRET',
  'ENCRYPTION_KEY',
  'ENCRYPTION_KEY_PREVIOUS',
  'OLLAMA_AUTH',
  'EDGEAI_POOL_API_KEY',
  'QDRANT_API_KEY',
  'WHISPER_API_KEY',
] as const;

/** The report gets pasted into tickets, and a driver's own message may quote what it was given. */
export function withoutSecrets(text: string, settings: Settings): string {
  const hidden = SECRETS.reduce((rest, name) => (settings[name] ? rest.replaceAll(settings[name], '***') : rest), text);
  return hidden.replace(/:\/\/\S*@/g, '://***@');
}
