import { randomBytes, randomUUID } from 'node:crypto';
import { closeSync, fsyncSync, linkSync, mkdirSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { DomainError, messageOf } from '@edgeai/errors';

/** Without this a power cut could keep the data and take back the name of its key. Windows cannot sync a folder. */
export function syncFolder(folder: string): void {
  if (process.platform === 'win32') return;
  const descriptor = openSync(folder, 'r');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** The file appears whole or not at all, and when two processes race the first one's value stands. */
export function saveSecret(file: string, value: string): void {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  const draft = `${file}.${randomUUID()}`;
  writeFileSync(draft, `${value}\n`, { mode: 0o600, flush: true });
  try {
    linkSync(draft, file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    rmSync(draft);
  }
  syncFolder(dirname(file));
}

function unusable(cause: unknown): DomainError {
  return new DomainError('misconfigured', `EDGEAI_DATA_DIR cannot be used: ${messageOf(cause)}`, { cause });
}

/** The secret in a file of the data folder, or undefined without that file. `name` is the setting that it stands for. */
export function readSecret(file: string, name: string): string | undefined {
  let value: string;
  try {
    value = readFileSync(file, 'utf8').trim();
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw unusable(cause);
  }
  if (value.length < 32) {
    throw new DomainError('misconfigured', `${file} is damaged: ${name} must be at least 32 characters.`);
  }
  return value;
}

export function readOrGenerate(file: string, name: string): string {
  const present = readSecret(file, name);
  if (present !== undefined) return present;
  try {
    saveSecret(file, randomBytes(32).toString('base64url'));
  } catch (cause) {
    throw unusable(cause);
  }
  // Another process may have been first, and a link that leads nowhere takes no file.
  const saved = readSecret(file, name);
  if (saved === undefined) throw unusable(new Error(`${file} leads nowhere`));
  return saved;
}
