import { isDeepStrictEqual } from 'node:util';
import type { Row, Schema } from './bfcl';

// Nothing here comes from the product, so a hole in its validator cannot raise its score.

export interface Call {
  name: unknown;
  arguments: unknown;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Covers every keyword that the data uses. As on the leaderboard, an undeclared argument is an error. */
function fits(value: unknown, { type, enum: values, properties, required = [], items = {} }: Schema): boolean {
  if (values && !values.some((one) => isDeepStrictEqual(one, value))) return false;
  if (type === 'array') return Array.isArray(value) && value.every((item) => fits(item, items));
  if (type === 'integer') return Number.isInteger(value);
  if (type !== 'object') return type === undefined || typeof value === type;
  if (!isObject(value) || !required.every((name) => name in value)) return false;
  return (
    !properties || Object.entries(value).every(([name, member]) => properties[name] && fits(member, properties[name]))
  );
}

const comparable = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[ ,./\-_*^]/g, '')
    .replaceAll("'", '"');

function matches(value: unknown, truth: unknown): boolean {
  if (typeof truth === 'string') return typeof value === 'string' && comparable(value) === comparable(truth);
  if (Array.isArray(truth)) {
    return Array.isArray(value) && value.length === truth.length && truth.every((item, at) => matches(value[at], item));
  }
  if (!isObject(truth)) return value === truth;
  if (!isObject(value) || !Object.keys(value).every((name) => name in truth)) return false;
  return Object.entries(truth).every(([name, accepted]) =>
    [accepted].flat().some((one) => (name in value ? matches(value[name], one) : one === '')),
  );
}

export function judge(
  call: Call | undefined,
  { function: [tool], ground_truth: [truth] }: Row,
): { valid: boolean; right: boolean } {
  const valid = call?.name === tool.name && fits(call.arguments, tool.parameters);
  return { valid, right: valid && matches(call.arguments, truth[tool.name]) };
}
