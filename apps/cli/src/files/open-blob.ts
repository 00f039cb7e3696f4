import { constants, openAsBlob } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { withFile } from './with-file';

/** A file to send, which is read only as it goes. */
export function openBlob(file: string, maxBytes = Infinity): Promise<Blob> {
  return withFile(file, 'read', async () => {
    const found = await stat(file);
    if (!found.isFile()) throw new Error('it is not a regular file');
    if (found.size > maxBytes) throw new Error(`it is larger than ${maxBytes / 1024 / 1024} MB`);
    await access(file, constants.R_OK);
    return openAsBlob(file);
  });
}
