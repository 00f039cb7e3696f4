import { isEncoding } from '@edgeai/encodings';
import { label, MAX_MESSAGE_CHARACTERS, requiredText } from '@edgeai/schemas';
import { z } from 'zod';
import { countsSchema, faultSchema, statusSchema } from '../engine/batch';
import { MAX_HOURS, MAX_LINES } from '../limits';
import type { Layout } from '../tables/layout';

const MAX_MODELS = 8;

/** A form turns every line break into CRLF. */
const promptSchema = requiredText(MAX_MESSAGE_CHARACTERS).transform((text) => text.replaceAll('\r\n', '\n'));

function numberSchema(checked: z.ZodNumber): z.ZodType<number, string> {
  return z
    .string()
    .regex(/^\s*-?\d*\.?\d+\s*$/, 'must be a number')
    .transform(Number)
    .pipe(checked);
}

export const runFormSchema = z.strictObject({
  template: promptSchema.describe('The prompt, with `{{column}}` for each value of a row.'),
  models: z
    .string()
    .transform((names) => [...new Set(names.split(',').map((name) => name.trim()))].filter(Boolean))
    .pipe(z.array(label(256)).min(1, 'must name a model').max(MAX_MODELS, `must name at most ${MAX_MODELS} models`))
    .optional()
    .describe('Separated by commas. By default `EDGEAI_MODEL`.'),
  reference: label(256).optional().describe('The column with the right answers.'),
  system: promptSchema.optional().describe('A system message, which may have `{{column}}` too.'),
  maxTokens: numberSchema(z.int().positive()).optional().describe('By default `EDGEAI_REPLY_TOKENS`.'),
  temperature: numberSchema(z.number().min(0).max(2)).default(0),
  embeddingModel: label(256).optional().describe('For similarity, or `none`. By default that of search.'),
  timedRows: numberSchema(z.int().min(0).max(MAX_LINES)).default(10).describe('Sent one at a time, to be timed.'),
  hours: numberSchema(z.int().min(1).max(MAX_HOURS)).default(24).describe('Until the run expires.'),
  encoding: z
    .string()
    .refine(isEncoding, 'must be an encoding such as utf-8 or windows-1250')
    .optional()
    .describe('In place of detection.'),
});
type RunForm = z.infer<typeof runFormSchema>;

export interface RunSpec extends Pick<RunForm, 'template' | 'system' | 'reference' | 'temperature' | 'timedRows'> {
  kind: 'run';
  fileName: string;
  layout: Layout;
  models: string[];
  maxTokens: number;
  /** Absent when similarity is not scored. */
  embeddingModel?: string;
  warnings: string[];
}

const figure = z.number().nullable();

export const modelReportSchema = z.object({
  model: z.string(),
  completed: z.int(),
  failed: z.int(),
  scored: z.int().describe('The answered rows that have a reference. The scores are their means.'),
  exactMatch: figure,
  tokenF1: figure,
  similarity: figure,
  timed: z.int().describe('The rows that were sent one at a time. Latency and speed come from these.'),
  medianLatencyMs: figure,
  p95LatencyMs: figure,
  tokensPerSecond: figure.describe('Completion tokens over latency, so reading the prompt is included.'),
  firstError: z.string().nullable(),
});
export type ModelReport = z.infer<typeof modelReportSchema>;

export const runSchema = z
  .object({
    id: z.string(),
    status: statusSchema,
    fileName: z.string(),
    template: z.string(),
    models: z.array(z.string()),
    reference: z.string().nullable(),
    counts: countsSchema.describe('Of rows times models.'),
    comparison: z.array(modelReportSchema).nullable().describe('Present once the run has ended.'),
    errors: z.array(faultSchema).describe('Why the run failed.'),
    warnings: z.array(z.string()),
    holdUp: z.string().nullable().describe('Why rows are being tried again.'),
    createdAt: z.iso.datetime(),
    expiresAt: z.iso.datetime(),
    endedAt: z.iso.datetime().nullable(),
  })
  .meta({ id: 'Run' });
export type Run = z.infer<typeof runSchema>;

export const exportQuerySchema = z.object({ format: z.enum(['csv', 'jsonl']).default('csv') });
export type ExportQuery = z.infer<typeof exportQuerySchema>;
