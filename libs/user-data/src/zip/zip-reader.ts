import { Readable } from 'node:stream';
import { crc32 } from 'node:zlib';
import { DomainError, messageOf } from '@edgeai/errors';
import type { Entry, ZipFile } from 'yauzl';
import { MAX_ENTRIES, mostUnpackedBytes } from '../limits';

type Piece = { start: number; bytes: Buffer };

/** A stored file, read a piece at a time. */
export interface Source {
  size: number;
  pieceAt: (byte: number) => Promise<Piece>;
}

function unreadable(cause: unknown): DomainError {
  if (cause instanceof DomainError) return cause;
  const message = `The file is not a whole zip file: ${messageOf(cause).slice(0, 200)}. Nothing was imported.`;
  return new DomainError('unreadable_file', message, { cause });
}

async function openZip({ size, pieceAt }: Source): Promise<ZipFile> {
  const { default: yauzl } = await import('yauzl');
  let last: Piece = { start: 0, bytes: Buffer.alloc(0) };
  async function* range(from: number, end: number): AsyncGenerator<Buffer> {
    if (end > size) throw new Error('it ends too early');
    for (let at = from; at < end;) {
      const isHeld = at >= last.start && at < last.start + last.bytes.length;
      const piece = (last = isHeld ? last : await pieceAt(at));
      const bytes = piece.bytes.subarray(at - piece.start, end - piece.start);
      at += bytes.length;
      yield bytes;
    }
  }
  class PieceReader extends yauzl.RandomAccessReader {
    override _readStreamForRange(from: number, end: number): Readable {
      return Readable.from(range(from, end), { objectMode: false });
    }
  }
  return yauzl.fromRandomAccessReaderPromise(new PieceReader(), size, { lazyEntries: true, autoClose: false });
}

/** A zip file from a stranger. Nothing is unpacked to disk, and an entry cannot outgrow the size that it declares. */
export class ZipReader {
  private constructor(
    private readonly zip: ZipFile,
    readonly entries: ReadonlyMap<string, Entry>,
  ) {}

  static async open(source: Source): Promise<ZipReader> {
    try {
      const zip = await openZip(source);
      if (zip.entryCount > MAX_ENTRIES) {
        throw new DomainError(
          'payload_too_large',
          `The archive has more than ${MAX_ENTRIES.toLocaleString('en')} files.`,
        );
      }
      const entries = new Map<string, Entry>();
      let room = mostUnpackedBytes(source.size);
      for await (const entry of zip.eachEntry()) {
        // macOS stores names decomposed.
        entries.set(entry.fileName.normalize(), entry);
        // Entries can overlap, and so have one stretch of the file read again and again.
        if ((room -= Math.max(entry.uncompressedSize, entry.compressedSize)) >= 0) continue;
        const megabytes = Math.floor(mostUnpackedBytes(source.size) / 2 ** 20);
        throw new DomainError(
          'payload_too_large',
          `The archive unpacks to more than ${megabytes} MB, the limit for its size.`,
        );
      }
      return new ZipReader(zip, entries);
    } catch (error) {
      throw unreadable(error);
    }
  }

  async *read(entry: Entry): AsyncGenerator<Buffer> {
    try {
      let sum = 0;
      for await (const piece of (await this.zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        sum = crc32(piece, sum);
        yield piece;
      }
      if (sum !== entry.crc32) throw new Error(`the checksum of ${entry.fileName} is wrong`);
    } catch (error) {
      throw unreadable(error);
    }
  }

  /** Reads everything once, so that damage is found before anything is changed. */
  async verify(): Promise<void> {
    for (const entry of this.entries.values()) {
      const pieces = this.read(entry);
      while (!(await pieces.next()).done);
    }
  }
}
