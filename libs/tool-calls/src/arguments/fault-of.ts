import { runInNewContext } from 'node:vm';
import { DomainError } from '@edgeai/errors';
import { z } from 'zod';
import type { PlainSchema } from '../schema/plain-schema';

const MAX_ISSUES = 5;
const PATTERN_MILLISECONDS = 1000;

/** zod would fill in a default, and so pass a call that lacks a required argument. */
function withoutDefaults({ default: _usual, ...schema }: PlainSchema): PlainSchema {
  const { anyOf, properties, additionalProperties, items, prefixItems } = schema;
  const members = Object.entries(properties ?? {}).map(([name, member]) => [name, withoutDefaults(member)] as const);
  return {
    ...schema,
    ...(anyOf && { anyOf: anyOf.map(withoutDefaults) }),
    ...(properties && { properties: Object.fromEntries(members) }),
    ...(additionalProperties && { additionalProperties: withoutDefaults(additionalProperties) }),
    ...(items && { items: withoutDefaults(items) }),
    ...(prefixItems && { prefixItems: prefixItems.map(withoutDefaults) }),
  };
}

function issuesOf(value: unknown, schema: PlainSchema): z.core.$ZodIssue[] {
  const source = withoutDefaults(schema) as z.core.JSONSchema.JSONSchema;
  // A registry of its own, so that no caller's descriptions are kept in the global one.
  const check = (): z.core.$ZodIssue[] =>
    z.fromJSONSchema(source, { registry: z.registry() }).safeParse(value).error?.issues ?? [];
  if (!JSON.stringify(source).includes('"pattern":"')) return check();
  try {
    // A caller's pattern can backtrack for hours, and only a script's time limit interrupts that.
    return runInNewContext('check()', { check }, { timeout: PATTERN_MILLISECONDS }) as z.core.$ZodIssue[];
  } catch (error) {
    const { name, code } = error as NodeJS.ErrnoException;
    if (name !== 'SyntaxError' && code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new DomainError('invalid_request', "A pattern in a tool's schema is malformed, or too slow to check.");
  }
}

/** What is wrong with a value, worded for the model. Undefined when it is valid. */
export function faultOf(value: unknown, schema: PlainSchema): string | undefined {
  const issues = issuesOf(value, schema).slice(0, MAX_ISSUES);
  const sentences = issues.map(({ path, message }) => {
    const reason = message.endsWith('received undefined') ? 'is required' : message;
    return `${path.join('.') || 'arguments'}: ${reason}`;
  });
  return sentences.join('; ') || undefined;
}
