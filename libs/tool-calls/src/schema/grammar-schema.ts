import type { PlainSchema } from './plain-schema';

/** llama.cpp refuses a grammar that repeats anything 2,000 times. */
const MAX_REPETITIONS = 1999;
/** Its integer ranges are 32 bits wide in some versions. */
const MAX_RANGE = 1e9;
/** Half of what prose takes, since a model that runs on writes digits and fragments. */
const CHARACTERS_PER_TOKEN = 2;
const MIN_CHARACTERS = 24;
const MIN_ITEMS = 3;
/** What a member costs besides a long value: its name, punctuation, and a number. */
const MEMBER_TOKENS = 12;
/** An object with free keys cannot be bounded, so with fewer tokens than this it stays empty. */
const FREE_OBJECT_TOKENS = 200;

const scalars: PlainSchema[] = [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }, { type: 'null' }];
const anyValue: PlainSchema = { anyOf: [...scalars, { type: 'array', items: { anyOf: scalars } }, { type: 'object' }] };

const repeatable = (count: number | undefined): number | undefined =>
  count !== undefined && count <= MAX_REPETITIONS ? count : undefined;

function canGrow(schema: PlainSchema): boolean {
  if (schema.anyOf) return schema.anyOf.some(canGrow);
  return !schema.enum && !['number', 'integer', 'boolean', 'null'].includes(schema.type ?? '');
}

function text({ format, minLength = 0, maxLength = Infinity }: PlainSchema, tokens: number): PlainSchema {
  if (format === 'date' || format === 'date-time') return { type: 'string', format };
  const room = Math.max(MIN_CHARACTERS, minLength, Math.floor(tokens * CHARACTERS_PER_TOKEN));
  const longest = repeatable(Math.max(minLength, Math.min(maxLength, room)));
  return { type: 'string', minLength: repeatable(minLength || undefined), maxLength: longest };
}

function integer(schema: PlainSchema): PlainSchema {
  const { minimum = -Infinity, maximum = Infinity, exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = schema;
  const least = Math.max(Math.ceil(minimum), Math.floor(exclusiveMinimum) + 1);
  const most = Math.min(Math.floor(maximum), Math.ceil(exclusiveMaximum) - 1);
  const usable = (limit: number): number | undefined =>
    least <= most && Math.abs(limit) <= MAX_RANGE ? limit : undefined;
  return { type: 'integer', minimum: usable(least), maximum: usable(most) };
}

function list(
  { items = {}, prefixItems, minItems = 0, maxItems = Infinity }: PlainSchema,
  tokens: number,
): PlainSchema {
  if (prefixItems) {
    return { type: 'array', prefixItems: prefixItems.map((item) => grammarSchema(item, tokens / prefixItems.length)) };
  }
  if (items.tooDeep) return { type: 'array', items: { type: 'null' }, maxItems: 0 };
  const room = Math.max(MIN_ITEMS, Math.floor(canGrow(items) ? Math.sqrt(tokens) / 2 : tokens / MEMBER_TOKENS));
  const most = Math.max(minItems, Math.min(maxItems, room));
  const each = grammarSchema(items, Number.isFinite(tokens) ? tokens / Math.max(most, 1) : tokens);
  return { type: 'array', items: each, minItems: repeatable(minItems || undefined), maxItems: repeatable(most) };
}

function object({ properties, required, additionalProperties }: PlainSchema, tokens: number): PlainSchema {
  if (!properties && additionalProperties !== false && tokens >= FREE_OBJECT_TOKENS) {
    const isTyped = additionalProperties?.type ?? additionalProperties?.anyOf ?? additionalProperties?.enum;
    if (!additionalProperties || !isTyped) return { type: 'object' };
    return { type: 'object', additionalProperties: grammarSchema(additionalProperties, tokens / MIN_ITEMS) };
  }
  const members = Object.entries(properties ?? {}).filter(
    ([name, { tooDeep }]) => !tooDeep || required?.includes(name),
  );
  const growing = members.filter(([, member]) => canGrow(member)).length;
  const share = Math.max(0, tokens - members.length * MEMBER_TOKENS) / Math.max(growing, 1);
  const bounded = members.map(([name, member]) => [name, grammarSchema(member, share)] as const);
  return { type: 'object', properties: Object.fromEntries(bounded), required, additionalProperties: false };
}

/**
 * The part of a schema that llama.cpp can always compile: no patterns, and no limits on fractions. Given `tokens`, its
 * strings and arrays share that budget, so that a model which never closes one is made to before the token limit.
 */
export function grammarSchema(schema: PlainSchema, tokens = Infinity): PlainSchema {
  if (schema.enum) return { type: schema.type, enum: schema.enum };
  if (schema.anyOf) {
    const finite = schema.anyOf.filter(({ tooDeep }) => !tooDeep);
    return finite.length > 0 ? { anyOf: finite.map((branch) => grammarSchema(branch, tokens)) } : { type: 'null' };
  }
  if (schema.type === undefined) return grammarSchema(anyValue, tokens);
  if (schema.type === 'string') return text(schema, tokens);
  if (schema.type === 'integer') return integer(schema);
  if (schema.type === 'array') return list(schema, tokens);
  return schema.type === 'object' ? object(schema, tokens) : { type: schema.type };
}
