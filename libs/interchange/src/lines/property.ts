import { isUtf8 } from 'node:buffer';
import { isEncoding } from '@edgeai/encodings';
import iconv from 'iconv-lite';

/** One content line of a vCard or an iCalendar file. */
export interface Property {
  line: number;
  /** Apple ties a label to a property by giving both one prefix. */
  group: string;
  name: string;
  /** By upper-case name. Repeated ones, and the bare types of vCard 2.1, are joined with commas. */
  parameters: Map<string, string>;
  /** With its backslash escapes still in it. */
  value: string;
}

const MAX_PARAMETERS = 100;
const NAME = /^(?:([\w-]+)\.)?([\w-]+)[ \t]*(?=[;:])/;
const PARAMETER = /;[ \t]*([\w-]*)[ \t]*(?:=((?:"[^"]*"|[^";:])*))?/y;
/** Outlook leaves the colon in "(UTC+01:00) Amsterdam" unquoted. */
const UNQUOTED_ZONE = /;TZID=([^";:]*(?:UTC|GMT) ?[+-]\d\d?:\d\d[^;:]*)(?=[;:])/i;

function fromQuotedPrintable(value: string, charset: string | undefined): string {
  // A multi-byte character may end in a byte that is written as itself, so whole runs of ASCII are decoded together.
  return value.replace(/[ -~]+/g, (run) => {
    const raw = run.replace(/=([\da-f]{2})/gi, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    const bytes = Buffer.from(raw, 'latin1');
    const encoding = charset !== undefined && isEncoding(charset) ? charset : isUtf8(bytes) ? 'utf-8' : 'windows-1252';
    return iconv.decode(bytes, encoding).replace(/\r\n?/g, '\n');
  });
}

/** Undefined when the line is not of the form NAME;PARAMETER=…:VALUE. */
export function parseProperty(unfolded: string, line: number): Property | undefined {
  const text = /^(DT|EXD|RD|REC|DUE)/i.test(unfolded)
    ? unfolded.slice(0, 300).replace(UNQUOTED_ZONE, ';TZID="$1"') + unfolded.slice(300)
    : unfolded;
  const [head, group = '', name = ''] = NAME.exec(text) ?? [];
  if (head === undefined) return undefined;
  const parameters = new Map<string, string>();
  let at = head.length;
  for (let count = 0; text[at] === ';' && count < MAX_PARAMETERS; count++) {
    PARAMETER.lastIndex = at;
    const [whole = ';', word = '', given] = PARAMETER.exec(text) ?? [];
    const bareName = /^(quoted-printable|base64)$/i.test(word) ? 'ENCODING' : 'TYPE';
    const [key, value] =
      given === undefined ? [bareName, word] : [word.toUpperCase(), given.replaceAll('"', '').trim()];
    parameters.set(key, parameters.has(key) ? `${parameters.get(key) ?? ''},${value}` : value);
    at += whole.length;
  }
  if (text[at] !== ':') return undefined;
  const encoded = parameters.get('ENCODING')?.toUpperCase() === 'QUOTED-PRINTABLE';
  const value = encoded ? fromQuotedPrintable(text.slice(at + 1), parameters.get('CHARSET')) : text.slice(at + 1);
  return { line, group: group.toLowerCase(), name: name.toUpperCase(), parameters, value };
}
