import { isEncoding } from '@edgeai/encodings';
import { echoedRecordFields, label, recordFields, requiredText } from '@edgeai/schemas';
import type { FileFields } from '@edgeai/store';
import { z } from 'zod';

export const MAX_DOCUMENT_BYTES = 50 * 1024 * 1024;
export const TITLE_CHARACTERS = 500;

const title = label(TITLE_CHARACTERS);
const text = requiredText(1_000_000).describe('Plain text or Markdown.');

const described = z.object({
  status: z.enum(['queued', 'ready', 'failed']),
  progress: z.number().describe('From 0 to 1.'),
  error: z.string().nullable().describe('Why it failed.'),
  warnings: z.array(z.string()),
  fileName: z.string().nullable().describe('Null for a document that was sent as JSON.'),
  format: z.enum(['pdf', 'docx', 'html', 'markdown', 'text']).nullable(),
  pages: z.int().nullable(),
  size: z.int().describe('Bytes.'),
});

export const documentSchema = z
  .object({
    ...recordFields,
    title,
    text: z.string().optional().describe('Of a document that was sent as JSON. Lists leave it out.'),
    ...described.shape,
  })
  .meta({ id: 'Document' });
export type Document = z.infer<typeof documentSchema>;

export const newDocumentSchema = z.strictObject({ title: title.optional(), text }).meta({ id: 'NewDocument' });
export type NewDocument = z.infer<typeof newDocumentSchema>;

export const documentFormSchema = z.strictObject({
  title: title.optional().describe("By default the file's own title, or its name."),
  encoding: z
    .string()
    .refine(isEncoding, 'must be an encoding such as utf-8, windows-1250 or shift_jis')
    .optional()
    .describe('For text with no byte-order mark, in place of detection.'),
});
export type DocumentForm = z.infer<typeof documentFormSchema>;

export const documentChangesSchema = z
  .strictObject({ title, text, ...described.shape })
  .partial()
  .extend(echoedRecordFields)
  .meta({ id: 'DocumentChanges', description: 'Only `title` and `text` are changed. The rest is ignored.' });
export type DocumentChanges = z.infer<typeof documentChangesSchema>;

export interface DocumentFields extends Omit<Document, keyof typeof recordFields>, FileFields {
  /** A title that the user chose is never replaced by the file's own. */
  titleGiven: boolean;
  mediaType?: string;
  encoding?: string;
  /** Counts the times the content was given: each edit of the text, and each upload after a failure. */
  edition: number;
  /** How many parts the text of this edition has, once it has been read. */
  parts?: number;
  /** How far indexing has come. It holds only for the record's version and the collections that it names. */
  checkpoint?: { version: number; collections: string; run: number; nextPart: number };
}

export const documentOpeningSchema = z
  .object({ text: z.string(), hasMore: z.boolean() })
  .meta({ id: 'DocumentOpening' });
export type DocumentOpening = z.infer<typeof documentOpeningSchema>;
