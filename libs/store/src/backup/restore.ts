import { randomUUID } from 'node:crypto';
import { MasterKey } from '@edgeai/crypto';
import { DomainError, hasCode } from '@edgeai/errors';
import { HEADER_TABLE, rowOf } from '../header';
import type { BackupReader } from './backup-reader';
import { inspectStore } from './inspect-store';
import { type Location, openReplacement, type Replacement } from './whole-store';

export interface RestoreOptions {
  location: Location;
  /** What is to open the restored store. It need not be the backup's key. */
  encryptionKey: string;
  /** Replace a store that has users, or that cannot be read. */
  force?: boolean;
  /** For MongoDB, where the services of another database on the same server look like this one's. */
  ignoreRunning?: boolean;
  /** Runs once the whole backup has proved sound, and before anything is replaced. */
  beforeCommit?: () => void;
}

function refusal(message: string, cause?: unknown): DomainError {
  return new DomainError('conflict', `${message} Nothing was changed.`, { cause });
}

async function requireVacant(
  replacement: Replacement,
  { location, force, ignoreRunning }: RestoreOptions,
): Promise<void> {
  if ('sqliteFile' in location) {
    if (await replacement.isInUse()) throw refusal(`Another process has ${location.sqliteFile} open. Stop the server.`);
  } else if (!ignoreRunning && (await replacement.isInUse())) {
    throw refusal(
      'EdgeAI is connected to this MongoDB server. Stop every service, or add --ignore-running if they use another database.',
    );
  }
  if (force) return;
  const advice = 'To delete it and put the backup in its place, add --force.';
  const facts = await inspectStore(location).catch((error: unknown) => {
    throw hasCode(error, 'unreadable_data') ? refusal(`${error.message} ${advice}`, error) : error;
  });
  if (facts?.hasUsers) throw refusal(`There is data here already. ${advice}`);
}

/** Replaces the store with a backup of either kind of database. */
export async function restore(backup: BackupReader, options: RestoreOptions): Promise<void> {
  const replacement = await openReplacement(options.location);
  try {
    await requireVacant(replacement, options);
    for await (const { table, rows } of backup.batches()) await replacement.add(table, rows);
    const { encryptionKey } = options;
    // As in a rotation, the new master key carries the backup's, and so opens the data keys as they are.
    const masterKey =
      encryptionKey === backup.secret ? backup.masterKey : await MasterKey.create(encryptionKey, backup.masterKey);
    const header = {
      version: 1,
      format: backup.head.storeFormat,
      masterKey: masterKey.record,
      restoreId: randomUUID(),
    };
    await replacement.add(HEADER_TABLE, [rowOf(header)]);
    // Reading may have taken hours.
    await requireVacant(replacement, options);
    options.beforeCommit?.();
    await replacement.commit();
  } finally {
    await replacement.close();
  }
}
