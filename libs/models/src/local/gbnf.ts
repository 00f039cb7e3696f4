import type { PlainSchema } from '@edgeai/tool-calls';

/** Integer ranges up to this size are spelled out. Of a wider one only the sign is enforced. */
const MAX_LISTED_INTEGERS = 400;

const COMMON_RULES = String.raw`
gap ::= | " " | "\n" [ \t]{0,16}
char ::= [^"\\\x7F\x00-\x1F] | "\\" (["\\/bfnrt] | "u" [0-9a-fA-F]{4})
string ::= "\"" char* "\""
natural ::= "0" | [1-9] [0-9]{0,14}
number ::= "-"? natural ("." [0-9]{1,16})? ([eE] [-+]? [0-9]{1,2})?
date ::= [0-9]{4} "-" ("0" [1-9] | "1" [0-2]) "-" ("0" [1-9] | [12] [0-9] | "3" [01])
clock ::= ([01] [0-9] | "2" [0-3]) ":" [0-5] [0-9]
date-time ::= date "T" clock ":" [0-5] [0-9] ("Z" | [-+] clock)
value ::= string | number | "true" | "false" | "null" | "[" gap (value ("," gap value)*)? gap "]" | object
object ::= "{" gap (string ":" " "? value ("," gap string ":" " "? value)*)? gap "}"
`;

const literal = (value: unknown): string => JSON.stringify(JSON.stringify(value));

function integer({ minimum = -Infinity, maximum = Infinity }: PlainSchema): string {
  if (maximum - minimum >= MAX_LISTED_INTEGERS) return minimum >= 0 ? 'natural' : '"-"? natural';
  return Array.from({ length: maximum - minimum + 1 }, (_, index) => literal(minimum + index)).join(' | ');
}

function separated(item: string, least = 0, most?: number): string {
  if (most === 0) return '';
  const items = `${item} ("," gap ${item}){${Math.max(least - 1, 0)},${most === undefined ? '' : most - 1}}`;
  return least > 0 ? items : `(${items})?`;
}

class Rules {
  readonly bodies: string[] = [];

  of(schema: PlainSchema): string {
    return this.named(this.body(schema));
  }

  private named(body: string): string {
    return `r${this.bodies.push(body) - 1}`;
  }

  private body(schema: PlainSchema): string {
    if (schema.enum) return schema.enum.map(literal).join(' | ');
    if (schema.anyOf) return schema.anyOf.map((branch) => this.of(branch)).join(' | ');
    switch (schema.type) {
      case 'string':
        return `"\\"" ${schema.format ?? `char{${schema.minLength ?? 0},${schema.maxLength ?? ''}}`} "\\""`;
      case 'integer':
        return integer(schema);
      case 'number':
        return 'number';
      case 'boolean':
        return '"true" | "false"';
      case 'null':
        return '"null"';
      case 'array':
        return `"[" gap ${this.elements(schema)} gap "]"`;
      case 'object':
        return `"{" gap ${this.members(schema)} gap "}"`;
      case undefined:
        return 'value';
    }
  }

  private elements({ prefixItems, items = {}, minItems, maxItems }: PlainSchema): string {
    if (prefixItems) return prefixItems.map((item) => this.of(item)).join(' "," gap ');
    return separated(this.of(items), minItems, maxItems);
  }

  private members({ properties, required = [], additionalProperties = {} }: PlainSchema): string {
    if (!properties)
      return additionalProperties ? separated(this.named(`string ":" " "? ${this.of(additionalProperties)}`)) : '';
    // Built from the last member: `first` is what may come when nothing has been written, and `rest` otherwise.
    let first = '""';
    let rest = '""';
    for (const [name, member] of Object.entries(properties).reverse()) {
      const pair = `${literal(name)} ":" " "? ${this.of(member)}`;
      const isRequired = required.includes(name);
      first = this.named(isRequired ? `${pair} ${rest}` : `${pair} ${rest} | ${first}`);
      rest = this.named(`("," gap ${pair})${isRequired ? '' : '?'} ${rest}`);
    }
    return first;
  }
}

/** The grammar of a `grammarSchema`. The library's own converter requires every property and reads `anyOf` as null. */
export function gbnf(schema: PlainSchema): string {
  const rules = new Rules();
  const root = rules.of(schema);
  return [`root ::= ${root}`, ...rules.bodies.map((body, index) => `r${index} ::= ${body}`), COMMON_RULES].join('\n');
}
