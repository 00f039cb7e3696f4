import { z } from 'zod';

export interface Schema {
  [keyword: string]: unknown;
  type?: string;
  enum?: unknown[];
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
}

const jsonTypes: Record<string, string | undefined> = {
  dict: 'object',
  float: 'number',
  tuple: 'array',
  any: undefined,
};

/** The leaderboard writes Python's types. Every arm gets them as JSON Schema, as a client would send them. */
const schemaSchema: z.ZodType<Schema> = z.looseObject({
  type: z
    .string()
    .transform((type) => (type in jsonTypes ? jsonTypes[type] : type))
    .optional(),
  enum: z.array(z.unknown()).optional(),
  properties: z
    .record(
      z.string(),
      z.lazy(() => schemaSchema),
    )
    .optional(),
  required: z.array(z.string()).optional(),
  items: z.lazy(() => schemaSchema).optional(),
});

/** A row of the Berkeley Function Calling Leaderboard that has one function and expects one call. */
export const rowSchema = z.object({
  id: z.string(),
  question: z.tuple([z.array(z.object({ role: z.enum(['system', 'user']), content: z.string() }))]),
  function: z.tuple([z.object({ name: z.string(), description: z.string(), parameters: schemaSchema })]),
  /** For each argument the values that count as right. An empty string means that it may be left out. */
  ground_truth: z.tuple([z.record(z.string(), z.record(z.string(), z.array(z.unknown())))]),
});
export type Row = z.infer<typeof rowSchema>;
