import { loadSettings } from '@edgeai/config';
import { connectStore } from '@edgeai/hosting';
import { createLogger } from '@edgeai/telemetry';
import { printEither } from '../output/print';
import { storePlace } from './store-location';

/** Opening the store is what migrates it. Every service does the same, so this only does it ahead of them. */
export async function migrate(options: { json: boolean }): Promise<void> {
  const settings = loadSettings({ storeOnly: true });
  const store = await connectStore(settings, createLogger('migrate', settings.EDGEAI_LOG_LEVEL));
  await store.close();
  const place = storePlace(settings);
  printEither(options, { store: place }, `The store in ${place} is up to date, and the key opens it.`);
}
