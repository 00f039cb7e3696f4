import { randomBytes, randomUUID } from 'node:crypto';
import {
  closeSync,
  existsSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { markedEncoding, unmarkedUtf16 } from '@edgeai/encodings';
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

/** The secret in a file of the data folder. `name` is the setting that it stands for. */
export function readOrGenerate(file: string, name: string): string {
  let value: string;
  try {
    if (!existsSync(file)) saveSecret(file, randomBytes(32).toString('base64url'));
    const bytes = readFileSync(file);
    // A key that was put back with PowerShell is in UTF-16.
    value = new TextDecoder(markedEncoding(bytes) ?? unmarkedUtf16(bytes)).decode(bytes).trim();
  } catch (cause) {
    throw new DomainError('misconfigured', `EDGEAI_DATA_DIR cannot be used: ${messageOf(cause)}`, { cause });
  }
  if (value.length < 32) {
    throw new DomainError('misconfigured', `${file} is damaged: ${name} must be at least 32 characters.`);
  }
  return value;
}
