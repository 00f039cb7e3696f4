import type { PlainSchema } from './schema/plain-schema';

/** A tool on offer, with its schema read. */
export interface Tool {
  name: string;
  description: string;
  parameters: PlainSchema;
}

/** A call as the model made it, before any repair or check. */
export interface Attempt {
  name: string;
  arguments: unknown;
  /** The token limit ended it. */
  cut?: boolean;
}

const folded = (name: string): string =>
  name
    .toLowerCase()
    .replace(/^(functions?|tools?)[.:]/, '')
    .replace(/[\s._-]/g, '');

/** The one tool that a model can mean by `name`, which may differ in case, separators or a `functions.` prefix. */
export function toolNamed<Named extends { name: string }>(name: string, tools: readonly Named[]): Named | undefined {
  const alike = tools.filter((tool) => folded(tool.name) === folded(name));
  return alike.length === 1 ? alike[0] : alike.find((tool) => tool.name === name);
}
