import { readFileSync } from 'node:fs';
import { DomainError, messageOf } from '@edgeai/errors';
import { labels } from '@edgeai/routing';
import { intentTypeSchema } from '@edgeai/schemas';
import { z } from 'zod';

const rowSchema = z
  .object({
    text: z.string().trim().min(1),
    intent: intentTypeSchema,
    subtype: z.string().optional(),
    /** The label in the set that the row comes from. */
    label: z.string().optional(),
    names: z.array(z.string()).optional(),
    previous: intentTypeSchema.optional(),
  })
  .refine(
    (row) =>
      row.subtype === undefined || labels.some(({ type, subtype }) => type === row.intent && subtype === row.subtype),
    { path: ['subtype'], error: 'not a subtype of this intent' },
  );
export type Row = z.infer<typeof rowSchema>;

function textOf(file: string): string {
  try {
    // Unlike Buffer, a TextDecoder drops the byte order mark and can refuse other encodings.
    return new TextDecoder('utf-8', { fatal: true }).decode(readFileSync(file));
  } catch (error) {
    throw new DomainError('invalid_request', `Cannot read ${file} as UTF-8 text: ${messageOf(error)}`, {
      cause: error,
    });
  }
}

function parseRow(line: string, where: string): Row {
  try {
    return rowSchema.parse(JSON.parse(line));
  } catch (error) {
    const reason =
      error instanceof z.ZodError
        ? error.issues.map(({ path, message }) => `${path.join('.') || 'row'}: ${message}`).join('; ')
        : `not JSON: ${messageOf(error)}`;
    throw new DomainError('invalid_request', `${where}: ${reason}`, { cause: error });
  }
}

/** Reads labelled messages, one JSON object a line. */
export function readRows(file: string): Row[] {
  const rows = textOf(file)
    .split(/\r\n?|\n/)
    .flatMap((line, index) => (line.trim() === '' ? [] : [parseRow(line, `${file}, line ${index + 1}`)]));
  if (rows.length === 0) throw new DomainError('invalid_request', `${file} has no rows.`);
  return rows;
}
