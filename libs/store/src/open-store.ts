import { Keyring, MasterKey } from '@edgeai/crypto';
import { DomainError } from '@edgeai/errors';
import type { Logger } from '@edgeai/telemetry';
import type { EncryptionPolicy } from './collection-definition';
import type { Driver } from './driver';
import { HeaderRow } from './header';
import { formatAfter, type Migration, migrations } from './migrations';
import { runMigrations } from './run-migrations';
import { Store } from './store';
import { storedKeys } from './stored-keys';

export interface StoreOptions {
  location: { sqliteFile: string } | { mongodbUri: string; timeoutMs: number };
  encryptionKey: string;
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

async function unlock(row: HeaderRow, secret: string, format: number): Promise<MasterKey> {
  const header = await row.read();
  if (header) return MasterKey.unlock(secret, header.masterKey);
  const { masterKey, record } = await MasterKey.create(secret);
  return (await row.create({ format, masterKey: record })) ? masterKey : unlock(row, secret, format);
}

/** Opens or creates the store. An existing store is not written to until its format and the key have been checked. */
export async function openStore(options: StoreOptions, steps: readonly Migration[] = migrations): Promise<Store> {
  const newestFormat = formatAfter(steps);
  const driver = await openDriver(options);
  const row = new HeaderRow(driver, (format) => {
    if (format <= newestFormat) return;
    throw new DomainError(
      'misconfigured',
      `The data is in format ${format}, and this version of EdgeAI reads up to format ${newestFormat}. ` +
        'Upgrade EdgeAI. Nothing was changed.',
    );
  });
  try {
    await row.ensure();
    const masterKey = await unlock(row, options.encryptionKey, newestFormat);
    const store = new Store(driver, new Keyring(masterKey, await storedKeys(driver)), options.policy);
    await runMigrations(row, store, steps, options.logger);
    return store;
  } catch (error) {
    await driver.close();
    throw error;
  }
}
