import { isUtf8 } from 'node:buffer';
import { isDamagedUtf8, isEncoding, legacyEncoding, markedEncoding, unmarkedUtf16 } from '@edgeai/encodings';
import iconv from 'iconv-lite';
import { Pacer } from '../pacer';
import { quoted, type Report, unreadableFile } from '../report';

const CHUNK_BYTES = 256 * 1024;
const SAMPLE_BYTES = 256 * 1024;
const BINARY_FORMATS = [
  ['504b0304', 'a ZIP archive or an Excel workbook. Unpack it, or save the sheet as CSV'],
  ['d0cf11e0', 'an Excel or Outlook file. Save it as CSV, vCard or iCalendar'],
  ['1f8b', 'compressed with gzip. Unpack it first'],
  ['25504446', 'a PDF. Send a vCard, CSV or iCalendar file'],
] as const;

/** Some programs fold lines between the bytes of one character. This moves each such fold behind the character. */
function withWholeCharacters(bytes: Buffer): Buffer {
  const mended = Buffer.from(bytes);
  const continues = (at: number): boolean => ((mended[at] ?? 0) & 0xc0) === 0x80;
  for (let at = mended.indexOf('\n '); at !== -1; at = mended.indexOf('\n ', at + 2)) {
    const foldStart = mended[at - 1] === 0x0d ? at - 1 : at;
    for (let moved = 0; moved < 3 && continues(at + 2 + moved); moved++) {
      const byte = mended[at + 2 + moved] ?? 0;
      mended.copyWithin(foldStart + moved + 1, foldStart + moved, at + 2 + moved);
      mended[foldStart + moved] = byte;
    }
  }
  return mended;
}

function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at !== -1 && at < position; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** For bytes that are not valid UTF-8. What the file does not declare is inferred, and the result then says so. */
function inferredEncoding(bytes: Buffer, report: Report): string {
  const raw = bytes.toString('latin1');
  const first = raw.search(/[\x80-\xff]/);
  const sample = raw.slice(Math.max(0, first - 200), first + SAMPLE_BYTES);
  if (isDamagedUtf8(Buffer.from(sample, 'latin1'))) return 'utf-8';
  const declared = /;CHARSET="?(?!utf|us-ascii)([\w-]+)/i.exec(sample)?.[1];
  if (declared !== undefined && isEncoding(declared)) return declared.toLowerCase();

  const fields = sample
    .split(/[\r\n,;:"\t]+/)
    .filter((field) => /[\x80-\xff]/.test(field))
    .slice(0, 500);
  const encoding = legacyEncoding(Buffer.from(fields.join(' ').slice(0, 16_000), 'latin1'));
  const example = quoted(iconv.decode(Buffer.from(fields[0] ?? '', 'latin1'), encoding ?? 'utf-8'));
  const [line, fix] = [
    lineAt(raw, first),
    'Save the file as UTF-8, or name its encoding, as in encoding=windows-1250.',
  ];
  if (encoding === undefined) {
    throw unreadableFile(`Line ${line} is not UTF-8, and its encoding is not clear from ${example}. ${fix}`);
  }
  report.warnings.add(
    line,
    `The file is not UTF-8 and was read as ${encoding}, which gives ${example}. Is that wrong? ${fix}`,
  );
  return encoding;
}

async function decoded(bytes: Buffer, encoding: string): Promise<string> {
  const [decoder, pacer] = [iconv.getDecoder(encoding), new Pacer()];
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    text += decoder.write(bytes.subarray(at, at + CHUNK_BYTES));
    if (pacer.due) await pacer.rest();
  }
  return text + (decoder.end() ?? '');
}

/** The one place where bytes become text. */
export async function decodeFile(
  file: Buffer,
  chosen: string | undefined,
  report: Report,
): Promise<{ text: string; encoding: string }> {
  const binary = BINARY_FORMATS.find(([mark]) => file.toString('hex', 0, 4).startsWith(mark));
  if (binary) throw unreadableFile(`The file is ${binary[1]}.`);
  const known = markedEncoding(file) ?? chosen ?? unmarkedUtf16(file);
  const controls = file.subarray(0, 4096).filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (!/^u(tf.?(16|32)|cs)/i.test(known ?? '') && controls > Math.min(file.length, 4096) / 50) {
    throw unreadableFile('The file is binary. Send a vCard, CSV or iCalendar file.');
  }

  const mended = /^utf.?8$/i.test(known ?? 'utf-8') && !isUtf8(file) ? withWholeCharacters(file) : file;
  const encoding = known ?? (isUtf8(mended) ? 'utf-8' : inferredEncoding(file, report));
  const text = await decoded(/^utf.?8$/i.test(encoding) ? mended : file, encoding);
  if (!/\S/.test(text)) throw unreadableFile('The file is empty.');
  if (text.includes('\ufffd') && !isUtf8(mended)) {
    const reason = `Bytes that are not ${encoding} were read as "\ufffd", first on this line. Check the file, or name its encoding.`;
    report.warnings.add(lineAt(text, text.indexOf('\ufffd')), reason);
  }
  // DOS programs end a file with Ctrl-Z.
  return { text: text.endsWith('\x1a') ? text.slice(0, -1) : text, encoding };
}
