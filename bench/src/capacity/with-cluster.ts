import { loadSettings, type Settings } from '@edgeai/config';
import { openStore, type Store, type StoreOptions } from '@edgeai/store';
import { createLogger } from '@edgeai/telemetry';
import { Deployment } from '@edgeai/testing';
import { AS_SHIPPED } from '../as-shipped';
import { clockOf } from './cpu-meter';

export interface Cluster {
  deployment: Deployment;
  settings: Settings;
  /** A connection of the bench's own. */
  store: Store;
  storeOptions: StoreOptions;
}

/** Qdrant is left out, as its test wrapper's cost says nothing about the server's. */
export function clocksOf(deployment: Deployment): Record<string, () => number> {
  const roles = ['gateway', 'intent-router', 'inference', 'rag'] as const;
  return {
    ...Object.fromEntries(roles.map((role) => [role, clockOf(deployment.process(role))])),
    Redis: clockOf(deployment.redis?.process),
    MongoDB: clockOf(deployment.mongodb?.process),
  };
}

/** One process for each service, with the default intervals and log level. */
export async function withCluster(
  further: Deployment['environment'],
  measure: (cluster: Cluster) => Promise<void>,
): Promise<void> {
  const deployment = await Deployment.start({ ...AS_SHIPPED, ...further }, true);
  let store: Store | undefined;
  try {
    const settings = loadSettings({}, deployment.environment);
    const storeOptions = {
      location: { mongodbUri: settings.MONGODB_URI ?? '', timeoutMs: settings.EDGEAI_BACKEND_TIMEOUT_MS },
      encryptionKey: settings.ENCRYPTION_KEY ?? '',
      policy: settings.EDGEAI_ENCRYPTION,
      logger: createLogger('bench', 'error'),
    };
    store = await openStore(storeOptions);
    await measure({ deployment, settings, store, storeOptions });
  } finally {
    await store?.close();
    await deployment.remove();
  }
}
