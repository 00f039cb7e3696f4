import { isAscii, isUtf8 } from 'node:buffer';
import { isDamagedUtf8, isEncoding, proseEncoding } from '@edgeai/encodings';
import { faults, NAME_THE_ENCODING } from '../faults';

const SAMPLE_BYTES = 128 * 1024;
const BLOCK_BYTES = 1024;
const IN_MARKUP = /<(?:meta\s[^<>]{0,200}?charset|\?xml\s[^<>]{0,200}?encoding)\s{0,5}=\s{0,5}["']?([\w-]+)/i;

/** The blocks that hold more than ASCII, wherever in the file they are. */
function tellingSample(bytes: Buffer): Buffer {
  const blocks: Buffer[] = [];
  for (let at = 0, length = 0; at < bytes.length && length < SAMPLE_BYTES;) {
    // Ending at a space or a line break keeps characters of several bytes whole.
    let end = at + BLOCK_BYTES;
    while (end < at + SAMPLE_BYTES && (bytes[end - 1] ?? 0) > 0x20) end++;
    const block = bytes.subarray(at, end);
    if (!isAscii(block)) {
      blocks.push(block);
      length += block.length;
    }
    at = end;
  }
  return Buffer.concat(blocks);
}

function declaredEncoding(bytes: Buffer, mediaType: string): string | undefined {
  const labels = [IN_MARKUP.exec(bytes.toString('latin1', 0, 8192)), /charset="?([\w-]+)/i.exec(mediaType)];
  // A claim of Unicode or ASCII has already proved false.
  const label = labels
    .map((match) => match?.[1]?.toLowerCase() ?? '')
    .find((name) => isEncoding(name) && !/^(utf|ucs|unicode)|ascii/.test(name));
  // Browsers read Latin-1 as windows-1252, and pages rely on that for their quotes.
  return label?.replace(/^(iso-?8859-1|latin1)$/, 'windows-1252');
}

/** For a file with no byte-order mark that is not UTF-16. Valid UTF-8 overrules a declaration, which outlives conversion. */
export function chooseEncoding(bytes: Buffer, mediaType: string, warnings: string[]): string {
  // ISO-2022-JP is all ASCII, and would pass for UTF-8.
  if (bytes.includes('\x1b$B')) throw faults.otherFormat('text in ISO-2022-JP', 'Save it as UTF-8 and send that.');
  if (isUtf8(bytes)) return 'utf-8';
  const sample = tellingSample(bytes);
  if (isDamagedUtf8(sample)) return 'utf-8';
  const declared = declaredEncoding(bytes, mediaType);
  if (declared !== undefined) return declared;
  const inferred = proseEncoding(sample);
  if (inferred === undefined) throw faults.unclearEncoding();
  warnings.push(`The file is not UTF-8 and was read as ${inferred}. Do some letters look wrong? ${NAME_THE_ENCODING}`);
  return inferred;
}
