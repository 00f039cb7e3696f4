import { z } from 'zod';

/** Audio that is transcribed without being stored. */
export const recordingSchema = z.object({
  /** Base64. */
  audio: z.string(),
  mediaType: z.string(),
  extension: z.string(),
  language: z.string().optional(),
});
export type Recording = z.infer<typeof recordingSchema>;

export const transcriptSchema = z.object({
  text: z.string(),
  language: z.string().nullable(),
  durationSeconds: z.number().nullable(),
});
export type Transcript = z.infer<typeof transcriptSchema>;
