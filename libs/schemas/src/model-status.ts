import { z } from 'zod';

export const downloadProgressSchema = z.object({ completedBytes: z.number(), totalBytes: z.number() });
export type DownloadProgress = z.infer<typeof downloadProgressSchema>;

export const modelStatusSchema = z
  .object({
    name: z.string(),
    mode: z.enum(['ollama', 'local']).optional(),
    state: z.enum(['unavailable', 'missing', 'downloading', 'unloaded', 'loading', 'ready']),
    detail: z.string().optional().describe('Why the model is unavailable or missing, and how to get it.'),
    progress: downloadProgressSchema.optional(),
  })
  .meta({ id: 'ModelStatus' });
export type ModelStatus = z.infer<typeof modelStatusSchema>;
