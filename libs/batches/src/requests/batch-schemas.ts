import { parameters } from '@edgeai/openai';
import { recordIdSchema } from '@edgeai/schemas';
import { z } from 'zod';
import { countsSchema, faultSchema, statusSchema } from '../engine/batch';
import { expirySecondsSchema } from '../files/file-schemas';
import { MAX_HOURS } from '../limits';
import { afterSchema, openAiListSchema } from '../openai-list';

const MAX_METADATA_PAIRS = 16;
const WINDOW_FAULT = `must be a number of hours from 1h to ${MAX_HOURS}h, such as 24h`;

const endpointSchema = z.enum(['/v1/chat/completions', '/v1/embeddings', '/v1/responses']);
export type Endpoint = z.infer<typeof endpointSchema>;

const metadataSchema = z.record(z.string().max(64), z.string().max(512));

export const batchBodySchema = parameters({
  input_file_id: recordIdSchema,
  endpoint: endpointSchema,
  completion_window: z.string().refine((text) => /^[1-9]\d*h$/.test(text) && parseInt(text) <= MAX_HOURS, WINDOW_FAULT),
  metadata: metadataSchema
    .refine((pairs) => Object.keys(pairs).length <= MAX_METADATA_PAIRS, `must have at most ${MAX_METADATA_PAIRS} keys`)
    .optional(),
  output_expires_after: z.object({ anchor: z.literal('created_at'), seconds: expirySecondsSchema }).optional(),
});
export type BatchBody = z.infer<typeof batchBodySchema>;

export interface RequestSpec {
  kind: 'requests';
  body: BatchBody;
}

export const batchQuerySchema = z.object({
  after: afterSchema,
  limit: z.coerce.number().int().min(1).max(100).default(20),
});
export type BatchQuery = z.infer<typeof batchQuerySchema>;

const time = z.int().nullable();

export const batchObjectSchema = z
  .object({
    id: z.string(),
    object: z.literal('batch'),
    endpoint: endpointSchema,
    input_file_id: z.string(),
    completion_window: z.string(),
    status: statusSchema,
    errors: z.object({ object: z.literal('list'), data: z.array(faultSchema) }).nullable(),
    output_file_id: z.string().nullable(),
    error_file_id: z.string().nullable(),
    created_at: z.int(),
    expires_at: z.int(),
    in_progress_at: time,
    finalizing_at: time,
    completed_at: time,
    failed_at: time,
    expired_at: time,
    cancelling_at: time,
    cancelled_at: time,
    request_counts: countsSchema,
    metadata: metadataSchema.nullable(),
    hold_up: z.string().optional().describe("Why lines are being tried again. Not in OpenAI's API."),
  })
  .meta({ id: 'OpenAiBatch' });
export type BatchObject = z.infer<typeof batchObjectSchema>;

export const batchListSchema = openAiListSchema(batchObjectSchema);
