import { printEither, remark } from '../output/print';
import { printableJson } from '../output/printable';
import type { Written } from './write-whole';

/** When the file itself went to standard output, its report goes to standard error. */
export function printWritten(options: { json: boolean }, written: Written, contents: string): void {
  const { file, bytes } = written;
  const size = bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
  const text = `Wrote ${contents} to ${file === '-' ? 'standard output' : file} (${size}).`;
  if (file === '-') remark(options.json ? printableJson(written) : text);
  else printEither(options, written, text);
}
