import { echoedRecordFields, freeText, instantSchema, label, recordFields } from '@edgeai/schemas';
import type { FileFields } from '@edgeai/store';
import { z } from 'zod';

export const MAX_VOICE_NOTE_BYTES = 50 * 1024 * 1024;

const editable = z.strictObject({
  title: label(500),
  recordedAt: instantSchema,
  transcript: freeText(500_000).nullable(),
});

const described = z.object({
  status: z.enum(['queued', 'ready', 'failed']),
  detail: z.string().nullable().describe('Why a queued note has to wait.'),
  error: z.string().nullable().describe('Why it failed.'),
  language: z.string().nullable(),
  durationSeconds: z.number().nullable(),
  fileName: z.string(),
  mediaType: z.string(),
  size: z.int().describe('Bytes.'),
});

export const voiceNoteSchema = z
  .object({ ...recordFields, ...editable.shape, ...described.shape })
  .meta({ id: 'VoiceNote' });
export type VoiceNote = z.infer<typeof voiceNoteSchema>;

export const voiceNoteFormSchema = z.strictObject({
  title: editable.shape.title.optional().describe("By default the file's name."),
  recordedAt: instantSchema.optional(),
  language: z
    .string()
    .toLowerCase()
    .regex(/^[a-z]{2,3}$/, 'must be a language code such as en or de')
    .optional()
    .describe('In place of detection.'),
});
export type VoiceNoteForm = z.infer<typeof voiceNoteFormSchema>;

export const voiceNoteChangesSchema = editable
  .extend(described.shape)
  .partial()
  .extend(echoedRecordFields)
  .meta({ id: 'VoiceNoteChanges', description: 'Only `title`, `recordedAt` and `transcript` are changed.' });
export type VoiceNoteChanges = z.infer<typeof voiceNoteChangesSchema>;

export interface VoiceNoteFields extends Omit<VoiceNote, keyof typeof recordFields>, FileFields {
  /** When to try next. Null while there is no server to try. */
  dueAt: number | null;
  /** Tries that found the server away, and tries that it failed on. */
  delays: number;
  failures: number;
}

export const NO_SERVER =
  'No transcription server is configured. The note is kept, and is transcribed once the operator sets WHISPER_URL.';
