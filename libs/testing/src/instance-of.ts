interface Schema {
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  type?: string | string[];
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  minItems?: number;
  minLength?: number;
  minimum?: number;
}

/** The smallest value that fits the schema of a grammar, as a fake model's answer. */
export function instanceOf(schema: Schema = {}): unknown {
  if ('const' in schema) return schema.const;
  if (schema.enum) return schema.enum[0];
  const choice = (schema.anyOf ?? schema.oneOf)?.[0];
  if (choice) return instanceOf(choice);
  switch ([schema.type].flat()[0] ?? 'object') {
    case 'string':
      return 'x'.repeat(schema.minLength ?? 1);
    case 'integer':
    case 'number':
      return schema.minimum ?? 0;
    case 'boolean':
      return false;
    case 'null':
      return null;
    case 'array':
      return Array.from({ length: schema.minItems ?? 0 }, () => instanceOf(schema.items));
    default:
      return Object.fromEntries((schema.required ?? []).map((name) => [name, instanceOf(schema.properties?.[name])]));
  }
}
