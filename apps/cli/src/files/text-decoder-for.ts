import { TextDecoder } from 'node:util';
import { markedEncoding, unmarkedUtf16 } from '@edgeai/encodings';
import { DomainError } from '@edgeai/errors';

/** Decodes a text that begins with these bytes, piece by piece, and at its end with none. Windows' shells write UTF-16. */
export function textDecoderFor(start: Buffer, name: string): (bytes?: Buffer) => string {
  let decoder: TextDecoder | undefined;
  return (bytes) => {
    try {
      decoder ??= new TextDecoder(markedEncoding(start) ?? unmarkedUtf16(start), { fatal: true });
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch (cause) {
      throw new DomainError('unreadable_file', `Cannot read ${name}: it is not text in UTF-8 or UTF-16`, { cause });
    }
  };
}
