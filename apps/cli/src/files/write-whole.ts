import { createHash, randomUUID } from 'node:crypto';
import { statSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { syncFolder } from '@edgeai/config';
import { DomainError } from '@edgeai/errors';
import { withFile } from './with-file';

export type Write = (bytes: Uint8Array) => Promise<void>;

export interface Written {
  file: string;
  bytes: number;
  sha256: string;
}

function checkTarget(file: string, force: boolean): Promise<void> {
  return withFile(file, 'write', () => {
    const found = statSync(file, { throwIfNoEntry: false });
    if (found && !found.isFile()) throw new Error(found.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    if (found && !force) throw new Error('it exists. To replace it, add --force.');
    return Promise.resolve();
  });
}

async function toFile<Result>(
  file: string,
  force: boolean,
  produce: (write: Write) => Promise<Result>,
): Promise<Result> {
  await checkTarget(file, force);
  const draft = `${file}.${randomUUID().slice(0, 8)}.part`;
  const handle = await withFile(file, 'write', () => open(draft, 'wx', 0o600));
  try {
    const result = await produce((bytes) => withFile(file, 'write', () => handle.writeFile(bytes)));
    await checkTarget(file, force);
    await withFile(file, 'write', async () => {
      await handle.sync();
      await handle.close();
      await rename(draft, file);
      syncFolder(dirname(file));
    });
    return result;
  } finally {
    await handle.close();
    await rm(draft, { force: true });
  }
}

/** Writes a private file that appears whole or not at all, or for `-` writes to standard output. */
export async function writeWhole<Result extends object>(
  file: string,
  force: boolean,
  produce: (write: Write) => Promise<Result>,
): Promise<Result & Written> {
  const { stdout } = process;
  if (file === '-' && stdout.isTTY)
    throw new DomainError('invalid_request', 'This is not for a terminal. Name a file, or add > FILE.');
  const hash = createHash('sha256');
  let bytes = 0;
  const measured = (write: Write): Promise<Result> =>
    produce((chunk) => {
      hash.update(chunk);
      bytes += chunk.length;
      return write(chunk);
    });
  const result = await (file === '-'
    ? measured(promisify<Uint8Array>(stdout.write.bind(stdout)))
    : toFile(file, force, measured));
  return { file, ...result, bytes, sha256: hash.digest('hex') };
}
