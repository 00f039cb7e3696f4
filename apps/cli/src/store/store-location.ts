import type { Settings } from '@edgeai/config';
import type { StoreOptions } from '@edgeai/store';

/** Longer than a request may wait, since a command has to connect first. */
const TIMEOUT_MS = 5000;

export function storeLocation({
  MONGODB_URI: mongodbUri,
  sqliteFile,
  ...settings
}: Settings): StoreOptions['location'] {
  const timeoutMs = Math.max(TIMEOUT_MS, settings.EDGEAI_BACKEND_TIMEOUT_MS);
  return mongodbUri === undefined ? { sqliteFile } : { mongodbUri, timeoutMs };
}

export function storePlace(settings: Settings): string {
  return settings.MONGODB_URI === undefined ? settings.sqliteFile : 'MongoDB';
}

export function keyPlace(settings: Settings): string {
  return settings.ENCRYPTION_KEY === undefined ? `encryption.key in ${settings.EDGEAI_DATA_DIR}` : 'ENCRYPTION_KEY';
}
