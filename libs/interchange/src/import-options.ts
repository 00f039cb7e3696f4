import { isEncoding } from '@edgeai/encodings';
import { z } from 'zod';

export const MAX_IMPORT_BYTES = 25 * 1024 * 1024;

export const importOptionsSchema = z.strictObject({
  dryRun: z
    .string()
    .toLowerCase()
    .regex(/^(true|false|1|0|)$/, 'must be true or false')
    .optional()
    .describe('`true` reports what would happen, with a preview, and changes nothing.'),
  encoding: z
    .string()
    .refine(isEncoding, 'must be an encoding such as utf-8, windows-1250 or shift_jis')
    .optional()
    .describe('For a file with no byte-order mark, in place of detection.'),
  dateOrder: z.enum(['dmy', 'mdy']).optional().describe('Whether 3/4/1980 is in April or in March.'),
});
export type ImportOptions = z.infer<typeof importOptionsSchema>;
export type DateOrder = NonNullable<ImportOptions['dateOrder']>;

/** A bare `?dryRun` counts as true. */
export function isDryRun({ dryRun }: ImportOptions): boolean {
  return dryRun !== undefined && dryRun !== 'false' && dryRun !== '0';
}
