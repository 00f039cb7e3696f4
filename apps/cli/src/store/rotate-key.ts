import { loadSettings, withNextKeyFile } from '@edgeai/config';
import { DomainError } from '@edgeai/errors';
import { lockDataFolder, storeOptions } from '@edgeai/hosting';
import { rotateKey as rotateStoreKey, type RotationReport } from '@edgeai/store';
import { createLogger } from '@edgeai/telemetry';
import { printJson, remark } from '../output/print';
import { missingData } from './missing-data';
import { keyPlace } from './store-location';
import { timed } from './timed';

export async function rotateKey(): Promise<void> {
  const settings = loadSettings({ storeOnly: true });
  const logger = createLogger('rotate-key', settings.EDGEAI_LOG_LEVEL);
  const rotate = (): Promise<RotationReport> => rotateStoreKey(storeOptions(settings, logger));
  const fault = missingData(settings);
  if (fault !== undefined) throw new DomainError('misconfigured', fault);
  // Of two runs at once, one could rename a key file into place that the other has yet to use.
  await lockDataFolder(settings, 'key.lock');

  const isGenerated = settings.ENCRYPTION_KEY === undefined;
  const report = await timed(() => (isGenerated ? withNextKeyFile(settings, rotate) : rotate()));
  printJson(report);
  if (isGenerated) remark(`The new key is in ${keyPlace(settings)}. Back it up.`);
  if (report.unreadable > 0) {
    const message = `The key is rotated, but ${report.unreadable} data keys could not be read; the log names their users.`;
    throw new DomainError('unreadable_data', message);
  }
}
