import { existsSync } from 'node:fs';
import { loadSettings, withNextKeyFile } from '@edgeai/config';
import { DomainError } from '@edgeai/errors';
import { lockDataFolder, storeOptions } from '@edgeai/hosting';
import { rotateKey as rotateStoreKey, type RotationReport } from '@edgeai/store';
import { createLogger } from '@edgeai/telemetry';

export async function rotateKey(): Promise<void> {
  const settings = loadSettings({ storeOnly: true });
  const logger = createLogger('rotate-key', settings.EDGEAI_LOG_LEVEL);
  const rotate = (): Promise<RotationReport> => rotateStoreKey(storeOptions(settings, logger));
  if (settings.MONGODB_URI === undefined && !existsSync(settings.sqliteFile)) {
    const advice = 'Set MONGODB_URI or EDGEAI_DATA_DIR as for the server.';
    throw new DomainError('misconfigured', `There is no data in ${settings.EDGEAI_DATA_DIR}. ${advice}`);
  }
  // An embedded server that runs knows nothing of a key file that is made now.
  await lockDataFolder(settings);

  const began = performance.now();
  const report = await (settings.ENCRYPTION_KEY === undefined ? withNextKeyFile(settings, rotate) : rotate());
  const seconds = Math.round(performance.now() - began) / 1000;
  process.stdout.write(`${JSON.stringify({ ...report, seconds })}\n`);
  if (settings.ENCRYPTION_KEY === undefined) {
    process.stderr.write(`The new key is in encryption.key in ${settings.EDGEAI_DATA_DIR}. Back it up.\n`);
  }
  if (report.unreadable > 0) {
    const message = `The key is rotated, but ${report.unreadable} data keys could not be read; the log names their users.`;
    throw new DomainError('unreadable_data', message);
  }
}
