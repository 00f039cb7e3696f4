import { parseInput } from '@edgeai/schemas';
import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { z } from 'zod';

/** Parses each argument that declares a schema, with the same messages that WebSocket frames and jobs get. */
export class SchemaPipe implements PipeTransform {
  transform(value: unknown, { schema, data, type }: ArgumentMetadata): unknown {
    return schema instanceof z.ZodType ? parseInput(schema, value, data ?? type) : value;
  }
}
