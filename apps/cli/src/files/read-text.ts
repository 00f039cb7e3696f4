import { createReadStream } from 'node:fs';
import { textDecoderFor } from './text-decoder-for';
import { withFile } from './with-file';

/** Far more than a message, a template or a key may have. */
const MAX_BYTES = 1024 * 1024;

/** A short text from a file or, for `-`, from standard input. */
export function readText(file: string): Promise<string> {
  const name = file === '-' ? 'standard input' : file;
  return withFile(name, 'read', async () => {
    let bytes = Buffer.alloc(0);
    for await (const chunk of (file === '-' ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>) {
      bytes = Buffer.concat([bytes, chunk]);
      if (bytes.length > MAX_BYTES) throw new Error('it is larger than 1 MB');
    }
    const decode = textDecoderFor(bytes, name);
    return (decode(bytes) + decode()).replace(/\r\n?/g, '\n');
  });
}
