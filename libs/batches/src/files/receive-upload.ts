import { invalidRequest, type UserId } from '@edgeai/schemas';
import type { FormReader } from './form-reader';
import type { FileRef, StoredFiles } from './stored-files';

/** Stores the file of a form as a draft for `accept`. Nothing is left of it if the form or `accept` fails. */
export function receiveUpload<Result>(
  files: StoredFiles,
  userId: UserId,
  readForm: FormReader,
  accept: (file: FileRef & { name: string }, fields: Record<string, unknown>) => Promise<Result>,
): Promise<Result> {
  return files.draft(userId, async (id) => {
    const { upload, fields } = await readForm(async (name, content) => ({
      ...(await files.write(userId, id, content)),
      name,
    }));
    if (upload.size === 0) throw invalidRequest({ field: 'file', message: 'is empty' });
    return accept(upload, fields);
  });
}
