import { notFound } from '@edgeai/errors';
import type { UserId } from '@edgeai/schemas';
import type { Driver, Filter, Table } from './driver';
import type { KeyFence } from './key-fence';

const table: Table = { name: 'blobs', keys: ['blob'], indexes: [{ keys: ['blob'] }] };

/** Far below MongoDB's limit for a document, and quick enough to seal between two requests. */
const PIECE_BYTES = 512 * 1024;
const PIECES_A_DELETE = 16;
const STREAMED = 'streamed';

type Chunks = AsyncIterable<Buffer | string> | Iterable<Buffer | string>;

/** Every piece is the same buffer, filled again once the next is asked for. */
async function* inPieces(content: Chunks): AsyncGenerator<Buffer> {
  const piece = Buffer.allocUnsafe(PIECE_BYTES);
  let filled = 0;
  for await (const chunk of content) {
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
    for (let taken = 0; taken < bytes.length;) {
      const copied = bytes.copy(piece, filled, taken);
      taken += copied;
      filled = (filled + copied) % PIECE_BYTES;
      if (filled === 0) yield piece;
    }
  }
  if (filled > 0) yield piece.subarray(0, filled);
}

/** Files, sealed in pieces. Each piece is bound to its place and, where that is known, to the file's size. */
export class Blobs {
  readonly name = table.name;
  private ensured = false;

  constructor(
    private readonly driver: Driver,
    private readonly fence: KeyFence,
  ) {}

  async ensure(): Promise<void> {
    if (!this.ensured) await this.driver.ensure(table);
    this.ensured = true;
  }

  /** An id stands for one content, so writing it again only fills in the pieces that are missing. */
  async write(userId: UserId, blob: string, content: Buffer): Promise<void> {
    await this.put(userId, blob, blob, String(content.length), [content]);
  }

  read(userId: UserId, blob: string, size: number): AsyncGenerator<Buffer, undefined> {
    return this.pieces(userId, blob, String(size), size);
  }

  /**
   * Holds one piece in memory, and gives the size. The pieces cannot be bound to that, so keep it in a sealed record.
   * A blob may have several parts, which are deleted with it. Each is written once.
   */
  writePart(userId: UserId, blob: string, part: string, content: Chunks): Promise<number> {
    return this.put(userId, blob, `${blob}/${part}`, STREAMED, content);
  }

  readPart(userId: UserId, blob: string, part: string, size: number): AsyncGenerator<Buffer, undefined> {
    return this.pieces(userId, `${blob}/${part}`, STREAMED, size);
  }

  /** The piece of a part that holds this byte, and where it begins. */
  async pieceAt(userId: UserId, blob: string, part: string, byte: number): Promise<{ start: number; bytes: Buffer }> {
    const start = byte - (byte % PIECE_BYTES);
    const { value: bytes } = await this.pieces(userId, `${blob}/${part}`, STREAMED, byte + 1, start).next();
    if (!bytes) throw notFound('file');
    return { start, bytes };
  }

  async delete(userId: UserId, blob: string): Promise<void> {
    await this.ensure();
    const filter: Filter = { userId, comparisons: [{ key: 'blob', operator: 'eq', value: blob }] };
    // SQLite overwrites what it deletes, and would hold the event loop for seconds over a large file.
    for (let left = await this.driver.count(table, filter); left > PIECES_A_DELETE; left -= PIECES_A_DELETE) {
      const rows = await this.driver.find(table, filter, { key: 'blob', descending: false }, PIECES_A_DELETE);
      await Promise.all(rows.map(({ id }) => this.driver.delete(table, userId, id)));
    }
    await this.driver.deleteMany(table, filter);
  }

  private async put(userId: UserId, blob: string, name: string, bond: string, content: Chunks): Promise<number> {
    await this.ensure();
    let at = 0;
    for await (const piece of inPieces(content)) {
      const id = `${name}.${at}`;
      // For each piece, as the user may be erased during a slow upload.
      const key = await this.fence.keyOf(userId);
      const sealed = key.sealBytes([table.name, id, bond], piece);
      await this.driver.insert(table, { userId, id, version: 1, keys: { blob }, sealed });
      at += piece.length;
    }
    return at;
  }

  private async *pieces(
    userId: UserId,
    name: string,
    bond: string,
    size: number,
    from = 0,
  ): AsyncGenerator<Buffer, undefined> {
    await this.ensure();
    for (let at = from; at < size;) {
      const id = `${name}.${at}`;
      const key = await this.fence.existingKeyOf(userId);
      const row = key && (await this.driver.get(table, userId, id));
      if (!row) throw notFound('file');
      const piece = key.openBytes([table.name, id, bond], row.sealed);
      at += piece.length;
      yield piece;
    }
  }
}
