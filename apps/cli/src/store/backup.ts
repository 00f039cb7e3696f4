import { loadSettings, resolveEncryptionKeys } from '@edgeai/config';
import { DomainError, hasCode } from '@edgeai/errors';
import { backUp, type BackupReport } from '@edgeai/store';
import { printWritten } from '../files/print-written';
import { writeWhole, type Written } from '../files/write-whole';
import { interruption } from '../interruption';
import { counted } from '../output/counted';
import { remark } from '../output/print';
import { ProgressBars } from '../output/progress-bars';
import { missingData } from './missing-data';
import { keyPlace, storeLocation } from './store-location';
import { timed } from './timed';

export interface BackupOptions {
  force: boolean;
  snapshot: boolean;
  json: boolean;
}

const ATTEMPTS = 3;

export async function backup(file: string, options: BackupOptions): Promise<void> {
  const settings = loadSettings({ storeOnly: true });
  const fault = missingData(settings);
  if (fault !== undefined) throw new DomainError('misconfigured', fault);
  const source = { location: storeLocation(settings), snapshot: options.snapshot, ...resolveEncryptionKeys(settings) };
  const signal = interruption();

  const attempt = async (bars: ProgressBars, left: number): Promise<BackupReport & Written> => {
    const onProgress = (rows: number, total: number): void => {
      signal.throwIfAborted();
      bars.show('Backing up', rows / Math.max(1, total));
    };
    try {
      return await writeWhole(file, options.force, (write) => backUp({ ...source, onProgress }, write));
    } catch (error) {
      if (!hasCode(error, 'conflict') || left === 1) throw error;
      return attempt(bars, left - 1);
    }
  };
  // What has gone to standard output cannot be taken back.
  const report = await timed(() => ProgressBars.during((bars) => attempt(bars, file === '-' ? 1 : ATTEMPTS)));
  printWritten(options, report, `${counted(report.rows, 'row')} of ${counted(report.users, 'user')}`);
  if (options.json) return;
  remark(
    `The key is not in the backup, and nothing can be restored without it. Keep a copy of ${keyPlace(settings)} in another place.`,
  );
}
