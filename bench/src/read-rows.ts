import { readFileSync } from 'node:fs';
import { DomainError, messageOf } from '@edgeai/errors';
import { parseInput } from '@edgeai/schemas';
import type { z } from 'zod';

/** The rows of a JSON Lines file. A fault names its line. */
export function readRows<Row>(file: string | undefined, schema: z.ZodType<Row>): Row[] {
  if (file === undefined) throw new DomainError('invalid_request', 'Name a JSON Lines file after "--".');
  const bytes = readFileSync(file);
  const text = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8').decode(bytes);
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    if (line.trim() === '') return [];
    try {
      return [parseInput(schema, JSON.parse(line), 'row')];
    } catch (cause) {
      throw new DomainError('invalid_request', `${file}, line ${index + 1}: ${messageOf(cause)}`, { cause });
    }
  });
}
