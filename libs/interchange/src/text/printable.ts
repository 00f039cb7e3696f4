import { stripVTControlCharacters } from 'node:util';

/** Without colour codes and control characters. Office writes a line break within a cell as a vertical tab. */
export function printable(text: string): string {
  if (!/[^\P{Cc}\n\t]/u.test(text)) return text;
  return stripVTControlCharacters(text)
    .replace(/\r\n?|[\v\f\x85]/g, '\n')
    .replace(/[^\P{Cc}\n\t]/gu, '');
}
