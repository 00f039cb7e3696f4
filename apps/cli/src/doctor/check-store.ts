import { existingEncryptionKeys, type Settings } from '@edgeai/config';
import { hasCode } from '@edgeai/errors';
import { inspectStore } from '@edgeai/store';
import { keyPlace, storeLocation, storePlace } from '../store/store-location';
import { failed, type Finding, ok, warning } from './finding';

export async function checkStore(settings: Settings): Promise<Finding> {
  const place = storePlace(settings);
  try {
    const facts = await inspectStore(storeLocation(settings));
    if (!facts) return ok(`${place} has no data yet.`);
    const detail = `${place}, in format ${facts.format}.`;
    return facts.format === facts.newestFormat
      ? ok(detail)
      : warning(detail, 'Take a backup. The next start migrates it.');
  } catch (error) {
    if (hasCode(error, 'backend_unavailable')) return failed(error.message, 'Start MongoDB, or correct MONGODB_URI.');
    if (hasCode(error, 'unreadable_data'))
      return failed(error.message, 'If it is damaged, run edgeai restore --force on a backup.');
    throw error;
  }
}

/** `canRead` is whether the store's own check passed. */
export async function checkKey(settings: Settings, canRead: boolean): Promise<Finding> {
  const keys = existingEncryptionKeys(settings);
  if (!canRead) return warning('The key could not be tried.', 'Mend the store first.');
  const facts = await inspectStore(storeLocation(settings), keys);
  if (!facts) return ok(keys ? `${keyPlace(settings)} will encrypt the data.` : 'One will be made at the first start.');
  if (!keys) {
    return failed(
      'There is encrypted data but no key.',
      `Set ENCRYPTION_KEY to the key that it had, or put back ${keyPlace(settings)}.`,
    );
  }
  if (facts.byPrevious) return warning('The data is still under the previous key.', 'Run edgeai rotate-key.');
  return ok(`${keyPlace(settings)} opens the data.`);
}
