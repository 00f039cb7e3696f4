import { z } from 'zod';

export const downloadProgressSchema = z.object({ completedBytes: z.number(), totalBytes: z.number() });
export type DownloadProgress = z.infer<typeof downloadProgressSchema>;

export const backendModeSchema = z.enum(['ollama', 'openai', 'local']);

export const modelStatusSchema = z
  .object({
    name: z.string(),
    mode: backendModeSchema.optional(),
    state: z.enum(['unavailable', 'missing', 'downloading', 'unloaded', 'loading', 'ready']),
    detail: z.string().optional().describe('Why the model is unavailable or missing, and how to get it.'),
    progress: downloadProgressSchema.optional(),
    nodes: z
      .object({ up: z.int(), installed: z.int(), loaded: z.int() })
      .optional()
      .describe('How many nodes answer, have the model, and have it in memory.'),
  })
  .meta({ id: 'ModelStatus' });
export type ModelStatus = z.infer<typeof modelStatusSchema>;
