import { isUtf8 } from 'node:buffer';
import { isEncoding, markedEncoding, proseUtf16 } from '@edgeai/encodings';
import iconv from 'iconv-lite';
import type { DocumentFile } from '../document-file';
import { faults, NAME_THE_ENCODING } from '../faults';
import { chooseEncoding } from './choose-encoding';

const PIECE_BYTES = 64 * 1024;
const HEAD_BYTES = 8192;

export interface TextSource {
  encoding: string;
  /** The start of the text, to tell its format by. */
  head: string;
  /** The whole text, decoded as it is read. */
  pieces: Iterable<{ text: string; fractionDone: number }>;
  /** Complete once the pieces have been read. */
  warnings: string[];
}

/** Logs hold colour codes and backspaces, and DOS files end with Ctrl-Z, so those do not count. */
function isBinary(head: string): boolean {
  const controls = head.match(/[^\P{Cc}\s\b\cZ\x7f-\x9f](?!\[)/gu)?.length ?? 0;
  return controls > Math.max(2, head.length / 50);
}

function* piecesOf(bytes: Buffer, encoding: string, warnings: string[]): TextSource['pieces'] {
  const decoder = iconv.getDecoder(encoding);
  let damaged = false;
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    const end = Math.min(at + PIECE_BYTES, bytes.length);
    const text = decoder.write(bytes.subarray(at, end)) + (end === bytes.length ? (decoder.end() ?? '') : '');
    damaged ||= text.includes('\ufffd');
    yield { text, fractionDone: end / bytes.length };
  }
  if (damaged && !(encoding === 'utf-8' && isUtf8(bytes))) {
    warnings.push(`Some bytes of the file are not ${encoding} and were read as "\ufffd". ${NAME_THE_ENCODING}`);
  }
}

/** Undefined when the bytes are not text. */
export function decodeText(bytes: Buffer, { encoding: chosen, mediaType = '' }: DocumentFile): TextSource | undefined {
  if (chosen !== undefined && !isEncoding(chosen)) throw faults.unknownEncoding();
  const known = markedEncoding(bytes) ?? chosen?.toLowerCase() ?? proseUtf16(bytes);
  const headAs = (encoding: string): string => iconv.decode(bytes.subarray(0, HEAD_BYTES), encoding);
  if (isBinary(headAs(known ?? 'latin1'))) return undefined;
  const warnings: string[] = [];
  const encoding = known ?? chooseEncoding(bytes, mediaType, warnings);
  return { encoding, head: headAs(encoding), pieces: piecesOf(bytes, encoding, warnings), warnings };
}
