import { readFileSync } from 'node:fs';
import { DomainError } from '@edgeai/errors';

export interface Line {
  section: string;
  text: string;
}

const EXAMPLES_FOLDER = 'bench/src/routing/examples';

/** Reads a file of the examples folder, in which `[section]` heads a list of lines and `#` starts a comment line. */
export function readSections(name: string): Line[] {
  const lines: Line[] = [];
  let section: string | undefined;
  for (const text of readFileSync(`${EXAMPLES_FOLDER}/${name}`, 'utf8').split(/\r?\n/)) {
    if (text === '' || text.startsWith('#')) continue;
    const heading = /^\[(.+)\]$/.exec(text)?.[1];
    if (heading) section = heading;
    else if (section) lines.push({ section, text });
    else throw new DomainError('invalid_request', `${name}: "${text}" comes before the first [section].`);
  }
  return lines;
}
