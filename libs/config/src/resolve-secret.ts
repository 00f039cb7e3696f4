import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DomainError, messageOf } from '@edgeai/errors';
import type { Settings } from './load-settings';

const files = { JWT_SECRET: 'jwt.secret', ENCRYPTION_KEY: 'encryption.key' } as const;

/** The file appears whole or not at all, and when two processes race the first one's value stands. */
function generate(file: string): void {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  const draft = `${file}.${randomUUID()}`;
  writeFileSync(draft, `${randomBytes(32).toString('base64url')}\n`, { mode: 0o600, flush: true });
  try {
    linkSync(draft, file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    rmSync(draft);
  }
}

function readOrGenerate(file: string): string {
  try {
    if (!existsSync(file)) generate(file);
    return readFileSync(file, 'utf8').trim();
  } catch (cause) {
    throw new DomainError('misconfigured', `EDGEAI_DATA_DIR cannot be used: ${messageOf(cause)}`, { cause });
  }
}

/** The setting's value or, when embedded, the one generated into the data folder on first use. */
export function resolveSecret(settings: Settings, name: keyof typeof files): string {
  const given = settings[name];
  if (given !== undefined) return given;
  if (!settings.embedded) throw new DomainError('misconfigured', `${name} is required.`);

  const file = join(settings.EDGEAI_DATA_DIR, files[name]);
  if (name === 'ENCRYPTION_KEY' && !existsSync(file) && existsSync(settings.sqliteFile)) {
    throw new DomainError(
      'misconfigured',
      `${settings.EDGEAI_DATA_DIR} holds encrypted data but no key. Set ENCRYPTION_KEY to the key it was created ` +
        `with, or restore ${files[name]} from a backup. Nothing was changed.`,
    );
  }
  const value = readOrGenerate(file);
  if (value.length < 32) {
    throw new DomainError('misconfigured', `${file} is damaged: ${name} must be at least 32 characters.`);
  }
  return value;
}
