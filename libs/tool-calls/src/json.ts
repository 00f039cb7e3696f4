import { jsonExcess } from '@edgeai/schemas';
import { jsonrepair, JSONRepairError } from 'jsonrepair';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Repair comes second, as it can spoil valid JSON whose strings hold brackets. */
function parsedOrRepaired(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(jsonrepair(text));
  }
}

/** Reads JSON as models write it: single quotes, `True`, trailing commas, a missing brace. Undefined if it is none. */
export function looseJson(text: string): unknown {
  if (jsonExcess(text) !== undefined) return undefined;
  try {
    return parsedOrRepaired(text);
  } catch (error) {
    // The range error is the stack running out on thousands of opening brackets.
    if (error instanceof JSONRepairError || ['SyntaxError', 'RangeError'].includes((error as Error).name)) return;
    throw error;
  }
}
