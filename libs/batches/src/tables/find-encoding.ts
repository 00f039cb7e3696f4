import { isUtf8 } from 'node:buffer';
import { isDamagedUtf8, legacyEncoding, markedEncoding, proseEncoding, proseUtf16 } from '@edgeai/encodings';
import { DomainError } from '@edgeai/errors';
import { excerpt } from '@edgeai/schemas';
import iconv from 'iconv-lite';
import { byteLines } from '../text/byte-lines';

const SAMPLE_BYTES = 16_000;
const FIX = 'Save the file as UTF-8, or name its encoding, such as windows-1250.';

export interface FoundEncoding {
  encoding: string;
  /** Present when the encoding is a guess. */
  warning?: string;
}

async function firstPiece(pieces: AsyncIterable<Buffer>): Promise<Buffer> {
  for await (const piece of pieces) return piece;
  return Buffer.alloc(0);
}

/** The cells with bytes beyond ASCII, and the first line that is not UTF-8 if there is one. */
async function survey(
  pieces: AsyncIterable<Buffer>,
): Promise<{ sample: Buffer; odd?: { line: number; cell: Buffer } }> {
  let [line, sample] = [0, ''];
  let odd;
  for await (const bytes of byteLines(pieces)) {
    line++;
    const isOdd = bytes !== undefined && !odd && !isUtf8(bytes);
    if (!bytes || (!isOdd && sample.length >= SAMPLE_BYTES)) continue;
    const cells = bytes
      .toString('latin1')
      .split(/[,;:"\t]+/)
      .filter((cell) => /[\x80-\xff]/.test(cell));
    if (isOdd) odd = { line, cell: Buffer.from(cells[0] ?? '', 'latin1').subarray(0, 200) };
    if (cells.length > 0) sample = `${sample} ${cells.join(' ')}`.slice(0, SAMPLE_BYTES);
    if (odd && sample.length >= SAMPLE_BYTES) break;
  }
  return { sample: Buffer.from(sample, 'latin1'), odd };
}

export async function findEncoding(
  read: () => AsyncIterable<Buffer>,
  chosen: string | undefined,
): Promise<FoundEncoding> {
  const start = await firstPiece(read());
  const known = markedEncoding(start) ?? chosen ?? proseUtf16(start);
  const isArchive = /^(504b0304|d0cf11e0|1f8b|25504446)/.test(start.toString('hex', 0, 4));
  const head = start.subarray(0, 4096);
  const controls = head.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (isArchive || (known === undefined && controls > head.length / 50)) {
    throw new DomainError('unreadable_file', 'The file is not text. Unpack it, or save the sheet as CSV.');
  }
  if (known !== undefined) return { encoding: known };

  const { sample, odd } = await survey(read());
  if (!odd) return { encoding: 'utf-8' };
  const encoding = isDamagedUtf8(sample) ? undefined : (legacyEncoding(sample) ?? proseEncoding(sample));
  if (encoding === undefined) {
    throw new DomainError('unreadable_file', `Line ${odd.line} is not UTF-8, and its encoding is not clear. ${FIX}`);
  }
  const example = excerpt(iconv.decode(odd.cell, encoding), 40);
  return {
    encoding,
    warning: `The file was read as ${encoding}, which gives "${example}" on line ${odd.line}. Is that wrong? ${FIX}`,
  };
}
