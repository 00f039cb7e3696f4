import { existsSync } from 'node:fs';
import type { Settings } from '@edgeai/config';

/** What to say if the settings point at an embedded store that does not exist, as when they were forgotten. */
export function missingData(settings: Settings): string | undefined {
  if (settings.MONGODB_URI !== undefined || existsSync(settings.sqliteFile)) return undefined;
  return `There is no data in ${settings.EDGEAI_DATA_DIR}. Set MONGODB_URI or EDGEAI_DATA_DIR as for the server.`;
}
