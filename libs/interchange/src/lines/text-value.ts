import { printable } from '../text/printable';
import type { Property } from './property';

/** Holds text that the formats cannot: control characters, spaces at either end, or nothing at all. */
const EXACT = 'X-EDGEAI-EXACT';

function plain(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/(?![\n\t])[\p{Cc}\p{Cs}]/gu, '')
    .trim();
}

export function unescaped(value: string): string {
  return printable(value)
    .replace(/\\([nN\\,;:"])/g, (_escape, character: string) => (/n/i.test(character) ? '\n' : character))
    .trim();
}

/** The parts of a structured value or a list. */
export function partsOf(value: string, separator: ';' | ','): string[] {
  const parts: string[] = [];
  let from = 0;
  for (let at = 0; at < value.length; at++) {
    if (value[at] === '\\') at++;
    else if (value[at] === separator) {
      parts.push(value.slice(from, at));
      from = at + 1;
    }
  }
  return [...parts, value.slice(from)];
}

/** Undefined for a missing or empty value. The exact form counts only while nobody has edited the visible one. */
export function textOf(property: Property | undefined): string | undefined {
  if (!property) return undefined;
  const text = unescaped(property.value);
  const encoded = property.parameters.get(EXACT);
  const exact = encoded === undefined ? undefined : Buffer.from(encoded, 'base64url').toString('utf16le');
  return exact !== undefined && plain(exact) === text ? exact : text || undefined;
}

/** The line for a piece of text, or none for null. */
export function textLine(name: string, text: string | null): string[] {
  if (text === null) return [];
  const visible = plain(text);
  const exact =
    visible === text && text !== '' ? '' : `;${EXACT}=${Buffer.from(text, 'utf16le').toString('base64url')}`;
  return [`${name}${exact}:${visible.replace(/[\\,;]/g, '\\$&').replaceAll('\n', '\\n')}`];
}
