import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import type { Settings } from './load-settings';
import { resolveSecret, secretFiles } from './resolve-secret';
import { readOrGenerate, readSecret, saveSecret } from './secret-file';

function keyFiles({ EDGEAI_DATA_DIR: folder }: Settings): { current: string; next: string } {
  const current = join(folder, secretFiles.ENCRYPTION_KEY);
  return { current, next: `${current}.next` };
}

/** The two settings or, when the key is a generated one, its file and the one that an unfinished rotation left. */
export function resolveEncryptionKeys(settings: Settings): { encryptionKey: string; previousEncryptionKey?: string } {
  // In this order, as a rotation may be renaming the one to the other.
  const next =
    settings.ENCRYPTION_KEY === undefined ? readSecret(keyFiles(settings).next, 'ENCRYPTION_KEY') : undefined;
  const key = resolveSecret(settings, 'ENCRYPTION_KEY');
  return next === undefined
    ? { encryptionKey: key, previousEncryptionKey: settings.ENCRYPTION_KEY_PREVIOUS }
    : { encryptionKey: next, previousEncryptionKey: key };
}

/** Like `resolveEncryptionKeys`, but where there is no key it makes none. */
export function existingEncryptionKeys(settings: Settings): ReturnType<typeof resolveEncryptionKeys> | undefined {
  const exists = settings.ENCRYPTION_KEY !== undefined || existsSync(keyFiles(settings).current);
  return exists ? resolveEncryptionKeys(settings) : undefined;
}

/** Gives a data folder that has no key this one. */
export function saveEncryptionKey(settings: Settings, key: string): void {
  saveSecret(keyFiles(settings).current, key);
}

/** Replaces a generated key. Both keys are on disk for as long as `rotate` runs, so a crash in it loses neither. */
export async function withNextKeyFile<Result>(settings: Settings, rotate: () => Promise<Result>): Promise<Result> {
  const { current, next } = keyFiles(settings);
  // Refuses a folder whose key is missing, before anything is added to it.
  resolveSecret(settings, 'ENCRYPTION_KEY');
  readOrGenerate(next, 'ENCRYPTION_KEY');
  const result = await rotate();
  renameSync(next, current);
  return result;
}
