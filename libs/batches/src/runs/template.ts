const VARIABLE = /\{\{([^{}\n]+)\}\}/g;

export function variablesOf(template: string): string[] {
  return Array.from(template.matchAll(VARIABLE), ([, name = '']) => name.trim());
}

/** In one pass, so that braces in a value are only text. */
export function fillTemplate(template: string, valueOf: (column: string) => string): string {
  return template.replace(VARIABLE, (_, name: string) => valueOf(name.trim()));
}
