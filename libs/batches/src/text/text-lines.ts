import { isUtf8 } from 'node:buffer';
import { markedEncoding, unmarkedUtf16 } from '@edgeai/encodings';
import iconv from 'iconv-lite';
import type { Fault } from '../engine/batch';
import { MAX_LINE_BYTES } from '../limits';
import { byteLines } from './byte-lines';
import { lineFault } from './line-fault';

export interface TextLine {
  line: number;
  text: string;
}

async function* asUtf8(pieces: AsyncIterable<Buffer>, chosen: string | undefined): AsyncGenerator<Buffer> {
  let decoder: ReturnType<typeof iconv.getDecoder> | null | undefined;
  for await (const piece of pieces) {
    if (decoder === undefined) {
      const encoding = markedEncoding(piece) ?? chosen ?? unmarkedUtf16(piece) ?? 'utf-8';
      // UTF-8 is left as it is, so that damage can be told from a replacement character that was meant.
      decoder = /^utf.?8$/i.test(encoding) ? null : iconv.getDecoder(encoding);
    }
    yield decoder ? Buffer.from(decoder.write(piece)) : piece;
  }
  if (decoder) yield Buffer.from(decoder.end() ?? '');
}

/** The one place where bytes become text. A byte-order mark counts for more than `encoding`. */
export async function* textLines(pieces: AsyncIterable<Buffer>, encoding?: string): AsyncGenerator<TextLine | Fault> {
  let line = 0;
  for await (const bytes of byteLines(asUtf8(pieces, encoding))) {
    line++;
    if (!bytes) yield lineFault(line, 'line_too_long', `It is longer than ${MAX_LINE_BYTES / 1024 / 1024} MB.`);
    else if (!isUtf8(bytes)) yield lineFault(line, 'invalid_encoding', 'It is not UTF-8. Save the file as UTF-8.');
    else {
      // Files that were joined have marks in the middle, and DOS programs end a file with Ctrl-Z.
      const text = bytes.toString().replace(/^\ufeff+/, '');
      yield { line, text: text.endsWith('\x1a') ? text.slice(0, -1) : text };
    }
  }
}
