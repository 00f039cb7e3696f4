import { z } from 'zod';
import { ignored, modelNameSchema, refused } from '../request/parameters';

export const MAX_AUDIO_BYTES = 25 * 1024 * 1024;

/** What clients ask for by default. It stands for `WHISPER_MODEL`. */
export const WHISPER_ALIAS = 'whisper-1';

/** Every value of a form is a string. */
export const transcriptionFormSchema = z
  .object({
    model: modelNameSchema,
    language: z
      .string()
      .regex(/^([A-Za-z]{2,3})?$/, 'must be a code such as en')
      .toLowerCase()
      .optional(),
    response_format: z.enum(['json', 'text', 'verbose_json']).optional(),
    prompt: refused('The recording is all that the model gets.', ''),
    temperature: refused('The server decodes with its own settings.', '0', '0.0'),
    stream: refused('The text comes whole.', 'false'),
    chunking_strategy: refused('The recording is read whole.', 'auto'),
    user: ignored,
  })
  .catchall(refused('Only the text is reported.'));
export type TranscriptionForm = z.infer<typeof transcriptionFormSchema>;

export const transcriptionSchema = z
  .object({
    text: z.string(),
    task: z.literal('transcribe').optional(),
    language: z.string().nullish(),
    duration: z.number().nullish(),
  })
  .meta({ id: 'Transcription' });
export type Transcription = z.infer<typeof transcriptionSchema>;
