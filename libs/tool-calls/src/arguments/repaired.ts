import { isDeepStrictEqual } from 'node:util';
import { isObject, type JsonObject, looseJson } from '../json';
import type { PlainSchema } from '../schema/plain-schema';
import { faultOf } from './fault-of';
import { renamedKeys } from './renamed-keys';

const WRAPPERS = ['arguments', 'args', 'parameters', 'params', 'properties', 'input'];
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

const isScalar = (value: unknown): value is string | number | boolean =>
  ['string', 'number', 'boolean'].includes(typeof value);
const folded = (value: unknown): string | undefined =>
  isScalar(value)
    ? String(value)
        .trim()
        .toLowerCase()
        .replace(/(?<=\p{L})[\s_-]+(?=\p{L})/gu, ' ')
    : undefined;

function member(value: unknown, values: readonly unknown[]): unknown {
  const alike = isScalar(value) ? values.filter((candidate) => folded(candidate) === folded(value)) : [];
  return alike.length === 1 ? alike[0] : value;
}

function number(value: unknown): unknown {
  if (typeof value !== 'string' || !NUMBER.test(value.trim())) return value;
  // Beyond this a number loses digits, and an id would become another id.
  return Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
}

function list(value: unknown, { items = {}, prefixItems }: PlainSchema): unknown {
  const parsed = typeof value === 'string' && value.trim().startsWith('[') ? looseJson(value) : value;
  if (Array.isArray(parsed)) return parsed.map((item, index) => repaired(item, prefixItems?.[index] ?? items));
  // "a, b" could be one item or two.
  const isOneItem = typeof value === 'string' ? /^[^,;\n[]+$/.test(value) : value !== null && value !== undefined;
  return isOneItem && !prefixItems ? [repaired(value, items)] : value;
}

/** The object inside `{arguments: {…}}`, or inside any single undeclared key if it has declared keys itself. */
function unwrapped(value: JsonObject, declared: readonly string[]): JsonObject {
  const keys = Object.keys(value);
  if (declared.length === 0 || keys.some((key) => declared.includes(key) && key !== 'name' && key !== 'type'))
    return value;
  const wrapper = keys.length === 1 ? keys[0] : keys.find((key) => WRAPPERS.includes(key));
  if (wrapper === undefined || declared.includes(wrapper)) return value;
  const content = value[wrapper];
  const inner = typeof content === 'string' && content.startsWith('{') ? looseJson(content) : content;
  if (!isObject(inner)) return value;
  const fits = (candidate: JsonObject): boolean =>
    Object.keys(renamedKeys(candidate, declared)).some((key) => declared.includes(key));
  return fits(inner) && (keys.length > 1 || !fits(value)) ? inner : value;
}

function object(value: unknown, { properties = {}, required = [], additionalProperties }: PlainSchema): unknown {
  const parsed = typeof value === 'string' && /^\s*["{]/.test(value) ? looseJson(value) : value;
  if (typeof parsed === 'string' && parsed.length < String(value).length)
    return object(parsed, { properties, required });
  if (!isObject(parsed)) return value;
  const declared = Object.keys(properties);
  const entries = Object.entries(renamedKeys(unwrapped(parsed, declared), declared)).flatMap(([key, given]) => {
    const schema = declared.includes(key) ? properties[key] : additionalProperties;
    if (!schema) return [[key, given] as const];
    const standsForAbsent = given === null && !required.includes(key) && faultOf(null, schema) !== undefined;
    return standsForAbsent ? [] : [[key, repaired(given, schema)] as const];
  });
  return Object.fromEntries(entries);
}

function either(value: unknown, branches: readonly PlainSchema[]): unknown {
  if (branches.some((branch) => faultOf(value, branch) === undefined)) return value;
  const readings = branches.flatMap((branch) => {
    const reading = repaired(value, branch);
    return faultOf(reading, branch) === undefined ? [reading] : [];
  });
  return readings.length > 0 && readings.every((other) => isDeepStrictEqual(other, readings[0])) ? readings[0] : value;
}

/** Mends what can be read in only one way, and leaves the rest as it is for the check to report. */
export function repaired(value: unknown, schema: PlainSchema): unknown {
  if (schema.anyOf) return either(value, schema.anyOf);
  if (schema.enum) return member(value, schema.enum);
  if (schema.type === 'object') return object(value, schema);
  if (schema.type === 'array') return list(value, schema);
  if (schema.type === 'number' || schema.type === 'integer') return number(value);
  if (schema.type === 'boolean') return member(value, [true, false]);
  return schema.type === 'string' && isScalar(value) ? String(value) : value;
}
