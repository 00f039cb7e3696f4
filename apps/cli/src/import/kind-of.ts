import { markedEncoding, unmarkedUtf16 } from '@edgeai/encodings';
import { audioTypeOf } from '@edgeai/voice';
import type { Kind } from './kinds';

export const HEAD_BYTES = 4096;
/** Where a zip file has the name of its first entry. */
const ZIP_NAME_OFFSET = 30;

const BY_NAME: [Kind, RegExp][] = [
  ['contacts', /\.(vcf|vcard|csv|tsv)$/i],
  ['calendar', /\.(ics|ical|ifb|vcs)$/i],
  ['document', /\.(pdf|do[ct][xm]|x?html?|md|mdx|markdown|txt|text)$/i],
  ['voice-note', /\.(wav|mp3|m4a|og[ag]|opus|webm|flac)$/i],
];

/** These share their containers with recordings. */
const FILM = /\.(mp4|m4v|mov|mkv|ogv|3gp)$/i;

/** Enough to find an ASCII mark in any encoding. */
function asciiOf(head: Buffer): string {
  const encoding = markedEncoding(head) ?? unmarkedUtf16(head);
  const text = head.toString('latin1');
  return encoding === undefined ? text : text.replace(/[\0\x80-\xff]/g, '');
}

/** By its first bytes where they tell, and else by its name. */
export function kindOf(name: string, head: Buffer): Kind | undefined {
  const named = BY_NAME.find(([, ending]) => ending.test(name))?.[0];
  const text = asciiOf(head);
  const begins = /^\s*BEGIN ?: ?(VCARD|VCALENDAR|VEVENT)\s/i.exec(text)?.[1];
  if (begins !== undefined) return begins.toUpperCase() === 'VCARD' ? 'contacts' : 'calendar';
  if (text.startsWith('PK') && text.startsWith('manifest.json', ZIP_NAME_OFFSET)) return 'export';
  if (/^\s*%PDF-/.test(text)) return 'document';
  // A note may begin with the letters of a recording's mark, but has no zeros.
  if (audioTypeOf(head) && !FILM.test(name) && (named === undefined || head.includes(0))) return 'voice-note';
  return named;
}
