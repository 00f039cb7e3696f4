import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { DomainError } from '@edgeai/errors';
import type { Settings } from './load-settings';
import { readOrGenerate } from './secret-file';

export const secretFiles = { JWT_SECRET: 'jwt.secret', ENCRYPTION_KEY: 'encryption.key' } as const;

/** The setting's value or, when embedded, the one generated into the data folder on first use. */
export function resolveSecret(settings: Settings, name: keyof typeof secretFiles): string {
  const given = settings[name];
  if (given !== undefined) return given;
  if (!settings.embedded) throw new DomainError('misconfigured', `${name} is required.`);

  const file = join(settings.EDGEAI_DATA_DIR, secretFiles[name]);
  if (name === 'ENCRYPTION_KEY' && !existsSync(file) && existsSync(settings.sqliteFile)) {
    throw new DomainError(
      'misconfigured',
      `${settings.EDGEAI_DATA_DIR} holds encrypted data but no key. Set ENCRYPTION_KEY to the key it was created ` +
        `with, or restore ${secretFiles[name]} from a backup. Nothing was changed.`,
    );
  }
  return readOrGenerate(file, name);
}
