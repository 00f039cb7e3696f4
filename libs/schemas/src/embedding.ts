import { z } from 'zod';

const FLOAT_BYTES = 4;

export const embeddedSchema = z.object({
  /** One for each text, in order, from `packVector`. */
  vectors: z.array(z.string()),
  tokens: z.int(),
});
export type Embedded = z.infer<typeof embeddedSchema>;

/** Little-endian float32 in base64: OpenAI's own packing, and a quarter of the size of JSON numbers. */
export function packVector(vector: readonly number[] | Float32Array): string {
  const bytes = Buffer.alloc(vector.length * FLOAT_BYTES);
  for (const [index, value] of vector.entries()) bytes.writeFloatLE(value, index * FLOAT_BYTES);
  return bytes.toString('base64');
}

export function unpackVector(packed: string): number[] {
  const bytes = Buffer.from(packed, 'base64');
  return Array.from({ length: bytes.length / FLOAT_BYTES }, (_, index) => bytes.readFloatLE(index * FLOAT_BYTES));
}
