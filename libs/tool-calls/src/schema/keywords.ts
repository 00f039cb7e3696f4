import { z } from 'zod';
import type { JsonObject } from '../json';

const count = z.int().nonnegative();

const keywordSchemas = {
  description: z.string(),
  default: z.unknown(),
  minimum: z.number(),
  maximum: z.number(),
  exclusiveMinimum: z.number(),
  exclusiveMaximum: z.number(),
  multipleOf: z.number().positive(),
  minLength: count,
  maxLength: count,
  minItems: count,
  maxItems: count,
  pattern: z.string(),
  format: z.enum(['date', 'date-time', 'email', 'uri', 'uuid']),
};

export type Keywords = { [Name in keyof typeof keywordSchemas]?: z.infer<(typeof keywordSchemas)[Name]> };

/** The keywords of a schema that hold no further schema, where they are well formed. */
export function keywordsOf(source: JsonObject): Keywords {
  const present = Object.entries(keywordSchemas).filter(
    ([name, schema]) => source[name] !== undefined && schema.safeParse(source[name]).success,
  );
  return Object.fromEntries(present.map(([name]) => [name, source[name]]));
}
