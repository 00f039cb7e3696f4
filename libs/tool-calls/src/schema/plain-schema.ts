import { DomainError } from '@edgeai/errors';
import { isObject, type JsonObject } from '../json';
import { keywordsOf, type Keywords } from './keywords';

export type JsonType = 'object' | 'array' | 'string' | 'number' | 'integer' | 'boolean' | 'null';

/** A JSON schema without references, `allOf` or lists of types. With no `type`, `enum` or `anyOf` it is any value. */
export type PlainSchema = Keywords & {
  type?: JsonType;
  enum?: unknown[];
  anyOf?: PlainSchema[];
  properties?: Record<string, PlainSchema>;
  required?: string[];
  additionalProperties?: false | PlainSchema;
  items?: PlainSchema;
  prefixItems?: PlainSchema[];
  /** Stands for the levels of a recursive schema that were not unrolled. They are not checked, and never generated. */
  tooDeep?: true;
};

const MAX_NODES = 5000;
const MAX_DEPTH = 64;
const UNROLLED_LEVELS = 3;

/** Schemas made from Python signatures use Python's names. */
const types = new Map<unknown, JsonType>([
  ...(['object', 'array', 'string', 'number', 'integer', 'boolean', 'null'] as const).map(
    (type) => [type, type] as const,
  ),
  ['dict', 'object'],
  ['list', 'array'],
  ['tuple', 'array'],
  ['str', 'string'],
  ['float', 'number'],
  ['int', 'integer'],
  ['bool', 'boolean'],
]);

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const objectOf = (value: unknown): JsonObject => (isObject(value) ? value : {});

function merged(one: JsonObject, other: JsonObject): JsonObject {
  const both = { ...one, ...other, required: [...listOf(one.required), ...listOf(other.required)] };
  if (!one.properties || !other.properties) return both;
  return { ...both, properties: { ...objectOf(one.properties), ...objectOf(other.properties) } };
}

function resolved(reference: string, root: JsonObject): JsonObject {
  const [start, ...steps] = reference.split('/').map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  let target: unknown = start === '#' ? root : undefined;
  for (const step of steps) target = Array.isArray(target) ? target[Number(step)] : objectOf(target)[step];
  if (isObject(target)) return target;
  throw new DomainError('invalid_request', 'A schema has a $ref that does not point to a part of that schema.');
}

class Reader {
  private nodes = 0;

  constructor(private readonly root: JsonObject) {}

  read(value: unknown, trail: readonly string[]): PlainSchema {
    if (++this.nodes > MAX_NODES || trail.length > MAX_DEPTH) {
      throw new DomainError('invalid_request', 'A schema is too large or too deep once its references are followed.');
    }
    const { $ref, allOf, anyOf, oneOf, nullable, ...own } = objectOf(value);
    const inner = [...trail, ''];
    if (typeof $ref === 'string') {
      if (trail.filter((step) => step === $ref).length >= UNROLLED_LEVELS) return { tooDeep: true };
      const { $ref: _followed, ...siblings } = objectOf(value);
      return this.read(merged(resolved($ref, this.root), siblings), [...trail, $ref]);
    }
    if (Array.isArray(allOf)) {
      const parts = allOf.map((part): JsonObject => this.read(part, inner));
      return this.read(parts.reduce(merged, { anyOf, oneOf, nullable, ...own }), inner);
    }
    const { description, default: _usual, ...shared } = own;
    let branches = listOf(anyOf ?? oneOf).map((branch) => merged(shared, objectOf(branch)));
    if (branches.length === 0 && !own.enum) branches = listOf(own.type).map((type) => ({ ...shared, type }));
    if (nullable === true) branches = [...(branches.length > 0 ? branches : [shared]), { type: 'null' }];
    if (branches.length === 0) return this.single(own, inner);
    return { ...keywordsOf({ description }), anyOf: branches.map((branch) => this.read(branch, inner)) };
  }

  private single(source: JsonObject, trail: readonly string[]): PlainSchema {
    const implied = source.properties ? 'object' : source.items ? 'array' : undefined;
    const type = types.get(source.type ?? implied);
    const schema: PlainSchema = { ...(type && { type }), ...keywordsOf(source) };
    const values = 'const' in source ? [source.const] : listOf(source.enum);
    if (source.tooDeep === true) return { tooDeep: true };
    if (type === 'array') return { ...schema, ...this.elements(source, values, trail) };
    if (values.length > 0) return { ...schema, enum: values };
    return type === 'object' ? { ...schema, ...this.members(source, trail) } : schema;
  }

  private elements({ items, prefixItems }: JsonObject, values: unknown[], trail: readonly string[]): PlainSchema {
    const tuple = listOf(prefixItems ?? items);
    if (tuple.length > 0) return { prefixItems: tuple.map((item) => this.read(item, trail)) };
    if (values.some(Array.isArray)) return { enum: values };
    // Scalars listed on the array itself can only be meant for its items.
    return { items: this.read(values.length > 0 ? { ...objectOf(items), enum: values } : items, trail) };
  }

  private members(source: JsonObject, trail: readonly string[]): PlainSchema {
    const { properties, additionalProperties: others } = source;
    const required = [...new Set(listOf(source.required).filter((name) => typeof name === 'string'))];
    const declared = objectOf(properties);
    const names = [...new Set([...Object.keys(declared), ...required])];
    const entries = names.map((name) => [name, this.read(declared[name], trail)] as const);
    return {
      ...(names.length > 0 && { properties: Object.fromEntries(entries) }),
      ...(required.length > 0 && { required }),
      ...(others !== undefined && { additionalProperties: others !== false && this.read(others, trail) }),
    };
  }
}

/** Keywords that have no plain form, such as `not` and `if`, are left out. Nothing is ever fetched. */
export function plainSchema(schema: JsonObject): PlainSchema {
  return new Reader(schema).read(schema, []);
}
