import { createReadStream, mkdirSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { addAbortSignal } from 'node:stream';
import { existingEncryptionKeys, loadSettings, saveEncryptionKey, type Settings } from '@edgeai/config';
import { lockDataFolder } from '@edgeai/hosting';
import { BackupReader, type BackupReport, restore as restoreStore } from '@edgeai/store';
import { readText } from '../files/read-text';
import { withFile } from '../files/with-file';
import { interruption } from '../interruption';
import { counted } from '../output/counted';
import { printEither } from '../output/print';
import { ProgressBars } from '../output/progress-bars';
import { keyPlace, storeLocation, storePlace } from './store-location';
import { timed } from './timed';

export interface RestoreOptions {
  keyFile?: string;
  check: boolean;
  force: boolean;
  ignoreRunning: boolean;
  json: boolean;
}

/** How the key of the restored data came about: it was here, it came with --key-file, or it differs from the backup's. */
type KeyOutcome = 'same' | 'installed' | 'changed';

async function* contentOf(file: string, bars: ProgressBars, signal: AbortSignal): AsyncGenerator<Buffer> {
  const totalBytes = file === '-' ? 0 : (await withFile(file, 'read', () => stat(file))).size;
  const stream = addAbortSignal(
    signal,
    file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 2 ** 20 }),
  );
  const chunks = stream[Symbol.asyncIterator]() as AsyncIterator<Buffer>;
  for (let completedBytes = 0; ;) {
    const next = await withFile(file, 'read', () => chunks.next()).finally(() => signal.throwIfAborted());
    if (next.done) return;
    if (totalBytes > 0)
      bars.showBytes('Reading', { totalBytes, completedBytes: (completedBytes += next.value.length) });
    yield next.value;
  }
}

async function replaceStore(backup: BackupReader, settings: Settings, options: RestoreOptions): Promise<KeyOutcome> {
  if (settings.embedded) {
    const folder = settings.EDGEAI_DATA_DIR;
    await withFile(folder, 'write', () => Promise.resolve(mkdirSync(folder, { recursive: true, mode: 0o700 })));
    await lockDataFolder(settings);
    await lockDataFolder(settings, 'key.lock');
  }
  const ownKey = existingEncryptionKeys(settings)?.encryptionKey;
  await restoreStore(backup, {
    location: storeLocation(settings),
    encryptionKey: ownKey ?? backup.secret,
    force: options.force,
    ignoreRunning: options.ignoreRunning,
    beforeCommit: ownKey === undefined ? () => saveEncryptionKey(settings, backup.secret) : undefined,
  });
  if (ownKey === undefined) return 'installed';
  return ownKey === backup.secret ? 'same' : 'changed';
}

function inWords({ rows, users, createdAt, key }: BackupReport & { key?: KeyOutcome }, settings: Settings): string {
  const contents = `${counted(rows, 'row')} of ${counted(users, 'user')}, as of ${createdAt}`;
  if (key === undefined) return `The backup is sound, and the key opens it: ${contents}.`;
  const aboutKey = {
    same: `The key is still ${keyPlace(settings)}.`,
    installed: `The key is now in ${keyPlace(settings)}.`,
    changed: `The data is now under ${keyPlace(settings)}, which is not the backup's key. Later backups need that one: keep a copy.`,
  };
  return `Restored ${contents}, to ${storePlace(settings)}.\n${aboutKey[key]}\nThe search index is rebuilt when EdgeAI starts.`;
}

export async function restore(file: string, options: RestoreOptions): Promise<void> {
  const settings = loadSettings({ storeOnly: true });
  const given = options.keyFile === undefined ? undefined : (await readText(options.keyFile)).trim();
  const { encryptionKey, previousEncryptionKey } = existingEncryptionKeys(settings) ?? {};
  const keys = [encryptionKey, given, previousEncryptionKey].filter((key) => key !== undefined);
  const signal = interruption();
  const report = await timed(() =>
    ProgressBars.during(async (bars) => {
      const backup = await BackupReader.open(contentOf(file, bars, signal), keys);
      if (options.check) await backup.check();
      const key = options.check ? undefined : await replaceStore(backup, settings, options);
      return { ...backup.report, key };
    }),
  );
  printEither(options, report, inWords(report, settings));
}
