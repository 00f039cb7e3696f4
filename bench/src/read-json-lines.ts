import { readFileSync } from 'node:fs';
import { DomainError, messageOf } from '@edgeai/errors';
import { parseInput } from '@edgeai/schemas';
import type { z } from 'zod';

function textOf(file: string): string {
  try {
    const bytes = readFileSync(file);
    const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    // Unlike Buffer, a TextDecoder drops the byte order mark and can refuse other encodings.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new DomainError('invalid_request', `Cannot read ${file} as UTF-8 or UTF-16 text: ${messageOf(cause)}`, {
      cause,
    });
  }
}

function jsonIn(line: string): unknown {
  if (line.trimStart().startsWith('['))
    throw new Error('a JSON array. Put one object on each line, as jq -c ".[]" does.');
  try {
    return JSON.parse(line);
  } catch (cause) {
    throw new Error(`not valid JSON (${messageOf(cause)}). Put one object on each line.`, { cause });
  }
}

/** One JSON value a line. A fault names its line. */
export function readJsonLines<Row>(file: string | undefined, schema: z.ZodType<Row>): Row[] {
  if (file === undefined) throw new DomainError('invalid_request', 'Name a JSON Lines file after "--".');
  const rows = textOf(file)
    .split(/\r\n?|\n/)
    .flatMap((line, index) => {
      if (line.trim() === '') return [];
      try {
        return [parseInput(schema, jsonIn(line), 'row')];
      } catch (cause) {
        throw new DomainError('invalid_request', `${file}, line ${index + 1}: ${messageOf(cause)}`, { cause });
      }
    });
  if (rows.length === 0) throw new DomainError('invalid_request', `${file} has no rows.`);
  return rows;
}
