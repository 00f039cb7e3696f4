import { subtle } from 'node:crypto';
import { DomainError, notFound } from '@edgeai/errors';
import type { RecordFields, UserId } from '@edgeai/schemas';
import { v7 as timeOrderedId } from 'uuid';
import type { FollowedDefinition, Mark } from './followed-collection';
import { FollowedRecords, type Kept } from './records';
import type { Where } from './row-codec';
import type { Store } from './store';

export interface FileFields {
  /** Of the content. A user has at most one record with each. */
  digest: string;
  size: number;
}

export async function digestOf(content: Uint8Array): Promise<string> {
  return Buffer.from(await subtle.digest('SHA-256', content)).toString('hex');
}

/** Records that are known by their content, and may have a file behind them. */
export class FileRecords<Fields extends FileFields, Key extends string> extends FollowedRecords<
  Fields,
  Key | 'digest' | 'createdAt'
> {
  constructor(store: Store, noun: string, definition: FollowedDefinition<Kept<Fields>, Key>) {
    super(store, noun, {
      ...definition,
      keys: {
        ...definition.keys,
        digest: { kind: 'text', of: ({ digest }: FileFields) => digest },
        createdAt: { kind: 'number', of: ({ createdAt }: Kept<Fields>) => Date.parse(createdAt) },
      },
      indexes: [...definition.indexes, { keys: ['digest'], unique: true }, { keys: ['createdAt'] }],
    });
  }

  /** Gives the record that has this content, which is an earlier one if there is any. */
  async add(userId: UserId, fields: Fields, file?: Buffer): Promise<{ record: Fields & RecordFields; isNew: boolean }> {
    const earlier = await this.withDigest(userId, fields.digest);
    if (earlier) return { record: earlier, isNew: false };

    const id = timeOrderedId();
    const now = new Date().toISOString();
    const inserted = await this.insert(userId, id, { ...fields, createdAt: now, updatedAt: now }, file);
    const record = inserted
      ? { id, ...fields, createdAt: now, updatedAt: now }
      : await this.withDigest(userId, fields.digest);
    if (!record) throw new DomainError('conflict', `The same ${this.noun} was being added and deleted. Try again.`);
    return { record, isNew: inserted };
  }

  /** False when the id is taken, or another record has this content. */
  async adopt(userId: UserId, id: string, record: Kept<Fields>, file?: Buffer): Promise<boolean> {
    if ((await this.collection.get(userId, id)) ?? (await this.withDigest(userId, record.digest))) return false;
    return this.insert(userId, id, record, file);
  }

  pieces(userId: UserId, id: string, { size }: FileFields): AsyncGenerator<Buffer, undefined> {
    return this.store.blobs.read(userId, id, size);
  }

  async content(userId: UserId, id: string, fields: FileFields): Promise<Buffer> {
    const content = Buffer.allocUnsafe(fields.size);
    let filled = 0;
    for await (const piece of this.pieces(userId, id, fields)) filled += piece.copy(content, filled);
    return content;
  }

  override async delete(userId: UserId, id: string): Promise<void> {
    const remove = (): Promise<boolean> => this.collection.delete(userId, id);
    const stored = await this.collection.get(userId, id);
    // The collection writes a note only for a record that was followed, and every one here has a file.
    const needsNote = stored && stored.changedAt === undefined;
    if (!(await (needsNote ? this.collection.removals.around(userId, [id], remove) : remove())))
      throw notFound(this.noun);
    await this.deleteFile(userId, id);
  }

  deleteFile(userId: UserId, id: string): Promise<void> {
    return this.store.blobs.delete(userId, id);
  }

  private insert(userId: UserId, id: string, record: Kept<Fields>, file: Buffer | undefined): Promise<boolean> {
    const insert = async (): Promise<boolean> => {
      if (file) await this.store.blobs.write(userId, id, file);
      return (await this.collection.insert(userId, id, record)) !== undefined;
    };
    // The file comes first, so that no record lacks one. The note clears it away should the record never follow.
    return file ? this.collection.removals.around(userId, [id], insert) : insert();
  }

  private async withDigest(userId: UserId, digest: string): Promise<(Fields & RecordFields) | undefined> {
    const where = { digest } as Where<Key | Mark | 'digest' | 'createdAt'>;
    return (await this.find(userId, { where, orderBy: 'digest', limit: 1 })).items[0];
  }
}
