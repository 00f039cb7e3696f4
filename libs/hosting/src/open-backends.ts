import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { resolveEncryptionKeys, type Settings } from '@edgeai/config';
import { hasCode } from '@edgeai/errors';
import { type Broker, openBroker } from '@edgeai/messaging';
import { holdLock, openStore, type Store, type StoreOptions } from '@edgeai/store';
import type { Logger } from '@edgeai/telemetry';

const RETRY_MILLISECONDS = 1000;

/** Services and their backends start in any order, so one that is not up yet is waited for. */
async function whenUp<Backend>(open: () => Promise<Backend>, giveUpAt: number, logger: Logger): Promise<Backend> {
  for (;;) {
    try {
      return await open();
    } catch (error) {
      if (!hasCode(error, 'backend_unavailable') || Date.now() >= giveUpAt) throw error;
      logger.warn({ error }, 'waiting for a backend');
      await sleep(RETRY_MILLISECONDS);
    }
  }
}

function startupDeadline(settings: Settings): number {
  return Date.now() + settings.EDGEAI_STARTUP_WAIT_SECONDS * 1000;
}

export function storeOptions(settings: Settings, logger: Logger): StoreOptions {
  const { MONGODB_URI: mongodbUri, EDGEAI_BACKEND_TIMEOUT_MS: timeoutMs } = settings;
  return {
    location: mongodbUri === undefined ? { sqliteFile: settings.sqliteFile } : { mongodbUri, timeoutMs },
    ...resolveEncryptionKeys(settings),
    secretsNow: () => resolveEncryptionKeys(settings),
    policy: settings.EDGEAI_ENCRYPTION,
    logger,
  };
}

/** Until this process ends, keeps others from serving an embedded data folder, or from changing its key. */
export async function lockDataFolder(
  settings: Settings,
  lock: 'edgeai.lock' | 'key.lock' = 'edgeai.lock',
): Promise<void> {
  if (settings.embedded) await holdLock(join(settings.EDGEAI_DATA_DIR, lock));
}

export function connectStore(settings: Settings, logger: Logger): Promise<Store> {
  const options = storeOptions(settings, logger);
  return whenUp(() => openStore(options), startupDeadline(settings), logger);
}

export async function openBackends(settings: Settings, logger: Logger): Promise<{ store: Store; broker: Broker }> {
  const { REDIS_URL: url, EDGEAI_BACKEND_TIMEOUT_MS: timeoutMs } = settings;
  const redis = url === undefined ? undefined : { url, prefix: settings.EDGEAI_REDIS_PREFIX, timeoutMs };
  const giveUpAt = startupDeadline(settings);
  const store = await connectStore(settings, logger);
  try {
    // Two processes with a queue each would run one another's turns.
    await lockDataFolder(settings);
    return { store, broker: await whenUp(() => openBroker({ redis, logger }), giveUpAt, logger) };
  } catch (error) {
    await store.close();
    throw error;
  }
}
