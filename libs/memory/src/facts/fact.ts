import { echoedRecordFields, label, pageQuerySchema, recordFields } from '@edgeai/schemas';
import { categories } from '@edgeai/statements';
import { z } from 'zod';

export const MAX_FACT_CHARACTERS = 1000;
export const MAX_RELEVANCE = 1_000_000;

const categorySchema = z.enum(categories, `must be one of ${categories.join(', ')}`);
const flag = z.stringbool('must be true or false');

const fields = z.strictObject({
  fact: label(MAX_FACT_CHARACTERS),
  category: categorySchema,
  confidence: z.number().min(0).max(1),
  relevanceScore: z.number().min(0).max(MAX_RELEVANCE).describe('Rises by one each time it is stated or confirmed.'),
  verified: z.boolean().describe('A verified fact never expires.'),
});

const origin = {
  at: z.iso.datetime(),
  turnId: z.string().nullable().describe('Null when it came through this API.'),
  conversationId: z.string().nullable(),
};

const derived = {
  source: z.object({ quote: z.string().describe("The user's own words."), ...origin }),
  history: z
    .array(z.object({ type: z.enum(['stated', 'confirmed', 'retired']), quote: z.string().optional(), ...origin }))
    .describe('Oldest first.'),
  supersededBy: z.string().nullable().describe('The fact that made this one stale.'),
  supersedes: z.array(z.string()),
  lastUsedAt: z.iso.datetime(),
  expiresAt: z.iso.datetime().nullable(),
};

const stale = z.boolean().describe('No longer true. It is never recalled.');

export const factSchema = z.object({ ...recordFields, ...fields.shape, stale, ...derived }).meta({ id: 'Fact' });
export type Fact = z.infer<typeof factSchema>;

export const newFactSchema = fields.partial().required({ fact: true }).meta({ id: 'NewFact' });
export type NewFact = z.infer<typeof newFactSchema>;

const echoed = Object.fromEntries(Object.keys(derived).map((name) => [name, z.unknown().describe('Ignored.')]));

export const factChangesSchema = fields
  .extend({ stale, ...echoedRecordFields, ...(echoed as Record<keyof typeof derived, z.ZodUnknown>) })
  .partial()
  .meta({ id: 'FactChanges' });
export type FactChanges = z.infer<typeof factChangesSchema>;

export const factQuerySchema = pageQuerySchema.extend({
  stale: flag.optional().describe('With true, stale facts are listed too.'),
  verified: flag.optional(),
  category: categorySchema.optional(),
});
export type FactQuery = z.infer<typeof factQuerySchema>;
