import { Keyring, LiveMasterKey, MasterKey, type Secrets, unlockWith } from '@edgeai/crypto';
import type { Logger } from '@edgeai/telemetry';
import type { EncryptionPolicy } from './collection-definition';
import type { Driver } from './driver';
import { HeaderRow } from './header';
import { KeyFence } from './key-fence';
import { formatAfter, type Migration, migrations } from './migrations';
import { runMigrations } from './run-migrations';
import { Store } from './store';
import { storedKeys } from './stored-keys';

export interface StoreOptions extends Secrets {
  location: { sqliteFile: string } | { mongodbUri: string; timeoutMs: number };
  /** Asked when the key has been rotated, since a key file may have been replaced. */
  secretsNow?: () => Secrets;
  policy: EncryptionPolicy;
  logger: Logger;
}

export async function openDriver({ location, logger }: Pick<StoreOptions, 'location' | 'logger'>): Promise<Driver> {
  if ('mongodbUri' in location) {
    const { MongodbDriver } = await import('./mongodb/mongodb-driver');
    return MongodbDriver.connect(location.mongodbUri, location.timeoutMs);
  }
  const { SqliteDriver } = await import('./sqlite/sqlite-driver');
  return new SqliteDriver(location.sqliteFile, logger);
}

async function unlock(row: HeaderRow, options: StoreOptions, format: number): Promise<MasterKey> {
  const header = await row.read();
  if (!header) {
    const created = await MasterKey.create(options.encryptionKey);
    return (await row.create({ format, masterKey: created.record })) ? created : unlock(row, options, format);
  }
  const { masterKey, byPrevious } = await unlockWith(options, header.masterKey);
  if (byPrevious) options.logger.warn('the data is still under the previous key; `edgeai rotate-key` changes that');
  return masterKey;
}

/** Opens or creates the store. An existing store is not written to until its format and the key have been checked. */
export async function openStore(options: StoreOptions, steps: readonly Migration[] = migrations): Promise<Store> {
  const newestFormat = formatAfter(steps);
  const driver = await openDriver(options);
  const row = new HeaderRow(driver, newestFormat);
  let store: Store | undefined;
  try {
    await row.ensure();
    const { secretsNow = () => options } = options;
    const masterKey = new LiveMasterKey(await unlock(row, options, newestFormat), secretsNow, () => row.masterKey());
    const keyring = new Keyring(masterKey, await storedKeys(driver));
    const restoreId = (await row.read())?.restoreId;
    store = new Store(driver, await KeyFence.open(driver, keyring, options.logger), options.policy, restoreId);
    await runMigrations(row, store, steps, options.logger);
    return store;
  } catch (error) {
    await (store ?? driver).close();
    throw error;
  }
}
