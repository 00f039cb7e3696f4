import { z } from 'zod';
import { afterSchema, openAiListSchema } from '../openai-list';

const MAX_LISTED = 10_000;

export const expirySecondsSchema = z.coerce
  .number()
  .int()
  .min(3600)
  .max(30 * 86_400);

export const fileFormSchema = z.strictObject({
  purpose: z.literal('batch', 'must be "batch": files serve no other purpose here'),
  'expires_after[anchor]': z.literal('created_at').optional(),
  'expires_after[seconds]': expirySecondsSchema.optional(),
});

export const fileQuerySchema = z.object({
  after: afterSchema,
  limit: z.coerce.number().int().min(1).max(MAX_LISTED).default(MAX_LISTED),
  order: z.enum(['asc', 'desc']).default('desc'),
  purpose: z.string().max(64).optional(),
});
export type FileQuery = z.infer<typeof fileQuerySchema>;

export const fileObjectSchema = z
  .object({
    id: z.string(),
    object: z.literal('file'),
    bytes: z.int(),
    created_at: z.int(),
    expires_at: z.int().nullable(),
    filename: z.string(),
    purpose: z.enum(['batch', 'batch_output']),
    status: z.literal('processed'),
  })
  .meta({ id: 'OpenAiFile' });
export type FileObject = z.infer<typeof fileObjectSchema>;

export const fileListSchema = openAiListSchema(fileObjectSchema);

export const deletedFileSchema = z.object({ id: z.string(), object: z.literal('file'), deleted: z.literal(true) });
export type DeletedFile = z.infer<typeof deletedFileSchema>;
