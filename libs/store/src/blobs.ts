import type { Keyring } from '@edgeai/crypto';
import { notFound } from '@edgeai/errors';
import type { UserId } from '@edgeai/schemas';
import type { Driver, Table } from './driver';

const table: Table = { name: 'blobs', keys: ['blob'], indexes: [{ keys: ['blob'] }] };

/** Far below MongoDB's limit for a document, and quick enough to seal between two requests. */
const PIECE_BYTES = 512 * 1024;

/** Files, sealed in pieces. Each piece is bound to its place and to the file's size. */
export class Blobs {
  private ensured = false;

  constructor(
    private readonly driver: Driver,
    private readonly keyring: Keyring,
  ) {}

  async ensure(): Promise<void> {
    if (!this.ensured) await this.driver.ensure(table);
    this.ensured = true;
  }

  /** An id stands for one content, so writing it again only fills in the pieces that are missing. */
  async write(userId: UserId, blob: string, content: Buffer): Promise<void> {
    await this.ensure();
    const key = await this.keyring.keyOf(userId);
    for (let at = 0; at < content.length; at += PIECE_BYTES) {
      const id = `${blob}.${at}`;
      const sealed = key.sealBytes([table.name, id, String(content.length)], content.subarray(at, at + PIECE_BYTES));
      await this.driver.insert(table, { userId, id, version: 1, keys: { blob }, sealed });
    }
  }

  async *read(userId: UserId, blob: string, size: number): AsyncGenerator<Buffer, undefined> {
    await this.ensure();
    const key = await this.keyring.keyOf(userId);
    for (let at = 0; at < size;) {
      const id = `${blob}.${at}`;
      const row = await this.driver.get(table, userId, id);
      if (!row) throw notFound('file');
      const piece = key.openBytes([table.name, id, String(size)], row.sealed);
      at += piece.length;
      yield piece;
    }
  }

  async delete(userId: UserId, blob: string): Promise<void> {
    await this.ensure();
    await this.driver.deleteMany(table, { userId, comparisons: [{ key: 'blob', operator: 'eq', value: blob }] });
  }
}
