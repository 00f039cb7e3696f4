import { jsonrepair, JSONRepairError } from 'jsonrepair';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Reads JSON as models write it: single quotes, `True`, trailing commas, a missing brace. Undefined if it is none. */
export function looseJson(text: string): unknown {
  try {
    return JSON.parse(jsonrepair(text));
  } catch (error) {
    // The range error is the stack running out on thousands of opening brackets.
    if (error instanceof JSONRepairError || ['SyntaxError', 'RangeError'].includes((error as Error).name)) return;
    throw error;
  }
}
