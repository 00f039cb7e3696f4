import { MasterKey, type Secrets, unlockWith } from '@edgeai/crypto';
import { DomainError, hasCode } from '@edgeai/errors';
import type { Logger } from '@edgeai/telemetry';
import pLimit from 'p-limit';
import type { Driver } from './driver';
import { HeaderRow } from './header';
import { formatAfter, migrations } from './migrations';
import { openDriver, type StoreOptions } from './open-store';
import { keyRows, keysTable, replaceKey } from './stored-keys';

export interface RotationReport {
  /** False when an earlier run had made ENCRYPTION_KEY the key. */
  switched: boolean;
  /** Data keys: one for each user, and one for what belongs to nobody. */
  keys: number;
  rewrapped: number;
  unreadable: number;
}

/** Enough to share commits, and few enough to leave the store to those it serves. */
const WRITES_AT_ONCE = 16;

function nothingToRotate(reason: string): DomainError {
  return new DomainError('misconfigured', `${reason} Nothing was changed.`);
}

/** One conditional write, before which only the old secret opens the store and after which only the new one does. */
async function switchOver(row: HeaderRow, secrets: Secrets): Promise<{ masterKey: MasterKey; switched: boolean }> {
  const header = await row.read();
  if (!header) throw nothingToRotate('There is no data here. Set MONGODB_URI or EDGEAI_DATA_DIR as for the server.');
  const { masterKey, byPrevious } = await unlockWith(secrets, header.masterKey);
  if (!byPrevious) {
    if (header.masterKey.retired) return { masterKey, switched: false };
    throw nothingToRotate(
      'ENCRYPTION_KEY is the key that the data has always had. Set it to a new key, and ENCRYPTION_KEY_PREVIOUS to this one.',
    );
  }
  if ((header.migratingUntil ?? 0) > Date.now()) {
    throw new DomainError('conflict', 'The data is being migrated. Rotate the key afterwards. Nothing was changed.');
  }
  const next = await MasterKey.create(secrets.encryptionKey, masterKey);
  const written = await row.change(header, { masterKey: next.record });
  return written ? { masterKey: next, switched: true } : switchOver(row, secrets);
}

async function rewrapAll(
  driver: Driver,
  masterKey: MasterKey,
  logger: Logger,
): Promise<Omit<RotationReport, 'switched'>> {
  const counts = { keys: 0, rewrapped: 0, unreadable: 0 };
  const limit = pLimit(WRITES_AT_ONCE);
  for await (const rows of keyRows(driver, '')) {
    counts.keys += rows.length;
    await limit.map(rows, async (row) => {
      try {
        const wrapped = masterKey.rewrap(row.userId, row.sealed);
        // A write that loses has lost to another run of this.
        if (wrapped && (await replaceKey(driver, row, wrapped))) counts.rewrapped++;
      } catch (error) {
        if (!hasCode(error, 'unreadable_data')) throw error;
        logger.error({ error, userId: row.userId }, "a user's data key could not be wrapped again");
        counts.unreadable++;
      }
    });
  }
  return counts;
}

/** Puts the data under `encryptionKey`. It may run beside the services, be killed at any point, and run again. */
export async function rotateKey(options: Omit<StoreOptions, 'policy'>): Promise<RotationReport> {
  const { logger } = options;
  const driver = await openDriver(options);
  try {
    const row = new HeaderRow(driver, formatAfter(migrations));
    await row.ensure();
    const { masterKey, switched } = await switchOver(row, options);
    // A restored SQLite file lacks the columns that no row filled, and each key would pass for an erasure.
    await driver.ensure(keysTable);
    if (switched) logger.info('the data is now under the new key; wrapping the data keys again');
    return { switched, ...(await rewrapAll(driver, masterKey, logger)) };
  } finally {
    await driver.close();
  }
}
