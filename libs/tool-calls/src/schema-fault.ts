import { faultOf } from './arguments/fault-of';
import { plainSchema } from './schema/plain-schema';

/** Why a value does not fit a JSON schema, or undefined when it does. */
export function schemaFault(value: unknown, schema: Record<string, unknown>): string | undefined {
  return faultOf(value, plainSchema(schema));
}
