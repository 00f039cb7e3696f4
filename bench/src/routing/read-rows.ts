import { labels } from '@edgeai/routing';
import { intentTypeSchema } from '@edgeai/schemas';
import { z } from 'zod';
import { readJsonLines } from '../read-json-lines';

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

/** Reads labelled messages, one JSON object a line. */
export function readRows(file: string): Row[] {
  return readJsonLines(file, rowSchema);
}
