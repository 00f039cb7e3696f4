import { intentTypeSchema } from '@edgeai/schemas';
import { z } from 'zod';

export const KEPT_HOURS = 31 * 24;

export const usageQuerySchema = z.object({
  hours: z.coerce.number().int().min(1).max(KEPT_HOURS).default(24).describe('Clock hours in UTC, this one included.'),
});
export type UsageQuery = z.infer<typeof usageQuerySchema>;

const latency = z.int().nullable().describe('Within 5%. Null when no message was answered.');

export const usageReportSchema = z
  .object({
    byIntent: z
      .array(
        z.object({ intent: intentTypeSchema, messages: z.int(), promptTokens: z.int(), completionTokens: z.int() }),
      )
      .describe('Each of the four intents.'),
    series: z
      .array(z.object({ at: z.iso.datetime(), messages: z.int(), p50Ms: latency, p95Ms: latency }))
      .describe('Each hour by its start, oldest first.'),
  })
  .meta({ id: 'UsageReport' });
export type UsageReport = z.infer<typeof usageReportSchema>;
