import { z } from 'zod';
import { ignored, modelNameSchema, parameters } from '../request/parameters';

const MAX_INPUTS = 2048;

const textSchema = z.string('must be text: token ids belong to another tokenizer').min(1, 'must not be empty');

export const embeddingsBodySchema = parameters({
  model: modelNameSchema,
  input: z
    .preprocess((input) => (typeof input === 'string' ? [input] : input), z.array(textSchema).min(1).max(MAX_INPUTS))
    .describe('A list of texts, or one text.'),
  encoding_format: z.enum(['float', 'base64']).optional(),
  dimensions: z.int().positive().optional(),
  user: ignored,
});
export type EmbeddingsBody = z.infer<typeof embeddingsBodySchema>;

export const embeddingListSchema = z
  .object({
    object: z.literal('list'),
    model: z.string(),
    data: z.array(
      z.object({
        object: z.literal('embedding'),
        index: z.int(),
        embedding: z.union([z.array(z.number()), z.string()]),
      }),
    ),
    usage: z.object({ prompt_tokens: z.int(), total_tokens: z.int() }),
  })
  .meta({ id: 'EmbeddingList' });
export type EmbeddingList = z.infer<typeof embeddingListSchema>;
