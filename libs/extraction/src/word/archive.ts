import { crc32 } from 'node:zlib';
import { messageOf } from '@edgeai/errors';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { faults } from '../faults';

const MAX_ENTRIES = 20_000;
const MAX_UNPACKED_BYTES = 2 ** 30;
/** Word's XML packs 10 to 50 times. A small file may pack better, and does no harm. */
const SUSPECT = { bytes: 64 * 2 ** 20, ratio: 100 };

/** A ZIP file whose entries unpack as streams, and never to more than they declare. */
export class Archive {
  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
  ) {}

  static async open(bytes: Buffer): Promise<Archive> {
    const zip = await yauzl.fromBufferPromise(bytes, { lazyEntries: true, validateEntrySizes: true });
    if (zip.entryCount > MAX_ENTRIES) throw faults.zipBomb();
    const entries = new Map<string, Entry>();
    let unpacked = 0;
    for await (const entry of zip.eachEntry()) {
      if (entry.isEncrypted()) throw faults.locked();
      entries.set(entry.fileName.toLowerCase(), entry);
      unpacked += entry.uncompressedSize;
    }
    const allowed = Math.min(MAX_UNPACKED_BYTES, Math.max(SUSPECT.bytes, bytes.length * SUSPECT.ratio));
    if (unpacked > allowed) throw faults.zipBomb();
    return new Archive(zip, entries);
  }

  /** Names are in lower case, as Office compares them without case. */
  has(name: string | RegExp): boolean {
    return typeof name === 'string' ? this.entries.has(name) : [...this.entries.keys()].some((key) => name.test(key));
  }

  /** Yields nothing for an entry that does not exist. */
  async *read(name: string): AsyncGenerator<{ bytes: Buffer; fractionDone: number }> {
    const entry = this.entries.get(name);
    if (!entry) return;
    let [done, checksum] = [0, 0];
    try {
      for await (const bytes of (await this.zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        done += bytes.length;
        checksum = crc32(bytes, checksum);
        yield { bytes, fractionDone: done / entry.uncompressedSize };
      }
    } catch (error) {
      // yauzl's errors have no codes. This one means that the declared size is false.
      throw messageOf(error).startsWith('too many bytes') ? faults.falseSize() : error;
    }
    if (checksum !== entry.crc32) throw faults.corrupt('Word file');
  }
}
