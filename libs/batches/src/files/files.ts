import { type Download, mapPage, parseInput, type UserId } from '@edgeai/schemas';
import { type OpenAiList, openAiList, positionOf } from '../openai-list';
import { timeOf } from '../ordered-id';
import { secondsOf } from '../seconds-of';
import type { Shelves } from '../shelves';
import { type DeletedFile, fileFormSchema, type FileObject, type FileQuery } from './file-schemas';
import type { FormReader } from './form-reader';
import { receiveUpload } from './receive-upload';
import type { Listing } from './stored-files';
import { sweepFile } from './sweep-file';

function fileObjectOf({ id, size, name, purpose, expiresAt }: Listing): FileObject {
  return {
    id,
    object: 'file',
    bytes: size,
    created_at: secondsOf(timeOf(id)),
    expires_at: expiresAt === undefined ? null : secondsOf(expiresAt),
    filename: name,
    purpose,
    status: 'processed',
  };
}

/** OpenAI's files. */
export class Files {
  constructor(private readonly shelves: Shelves) {}

  upload(userId: UserId, readForm: FormReader): Promise<FileObject> {
    const { files } = this.shelves;
    return receiveUpload(files, userId, readForm, async (file, fields) => {
      const { purpose, 'expires_after[seconds]': seconds } = parseInput(fileFormSchema, fields, 'form');
      const listing = { ...file, purpose, expiresAt: seconds && timeOf(file.id) + seconds * 1000 };
      await files.publish(userId, listing);
      return fileObjectOf(listing);
    });
  }

  async list(userId: UserId, { after, limit, order, purpose }: FileQuery): Promise<OpenAiList<FileObject>> {
    const where = purpose === undefined ? {} : { purpose };
    const query = { where, limit, descending: order === 'desc', after: positionOf(after) };
    return openAiList(mapPage(await this.shelves.files.list(userId, query), fileObjectOf));
  }

  async get(userId: UserId, id: string): Promise<FileObject> {
    return fileObjectOf(await this.shelves.files.get(userId, id));
  }

  async download(userId: UserId, id: string): Promise<Download> {
    const file = await this.shelves.files.get(userId, id);
    const pieces = this.shelves.files.read(userId, file);
    return { fileName: file.name, mediaType: 'application/octet-stream', size: file.size, pieces };
  }

  /** A batch that reads the file goes on, and the content goes when that has ended. */
  async delete(userId: UserId, id: string): Promise<DeletedFile> {
    await this.shelves.files.get(userId, id);
    await this.shelves.files.withdraw(userId, id);
    await sweepFile(this.shelves, userId, id);
    return { id, object: 'file', deleted: true };
  }
}
