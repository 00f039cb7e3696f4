import { frontMatter } from '@edgeai/extraction';
import { z } from 'zod';
import { type DateReading, readDate } from './contacts/read-date';
import { quoted } from './report';

const DATE_FIELD = /^(?:date|created)[ \t]*[:=](.*)/gim;
const YEAR_FIRST = /(?<!\d)(\d{4})([-_.]?)(\d\d)\2(\d\d)(?!\d)/;
/** Longer names are titles, in which a month may be a person. */
const NAME_OF_A_DAY = /^([\p{L}\d]+[ ,._-]+){2}(19|20)\d\d(?=\.\w+$)/u;

function yearFirst(text: string): string | undefined {
  const [, year = '', , month = '', day = ''] = YEAR_FIRST.exec(text) ?? [];
  return /^(19|20)/.test(year) ? z.iso.date().safeParse(`${year}-${month}-${day}`).data : undefined;
}

function dayOf(reading: DateReading): string | undefined {
  return typeof reading === 'object' && /^(19|20)/.test(reading.date) ? reading.date : undefined;
}

/** The day that a journal file gives in its front matter, or else in its name. One that is not clear is reported. */
export function entryDay(text: string, fileName: string): { day?: string; warnings: string[] } {
  const fields = Array.from(frontMatter(text).fields.matchAll(DATE_FIELD), ([, value = '']) =>
    value.replace(/["']/g, '').trim(),
  ).filter(Boolean);
  const named = NAME_OF_A_DAY.exec(fileName)?.[0].replaceAll('_', '-') ?? '';
  const inName = readDate(named, undefined);
  const inFields = fields.map((value) => yearFirst(value) ?? dayOf(readDate(value, undefined))).find(Boolean);
  const day = inFields ?? yearFirst(fileName) ?? dayOf(inName);
  const unclear = inFields ? undefined : (fields[0] ?? (inName === 'ambiguous' ? named : undefined));
  const fix = 'and was not used. Write it as in 2026-03-02, or correct the date of the entry.';
  return { day, warnings: unclear === undefined ? [] : [`The date ${quoted(unclear)} is not clear, ${fix}`] };
}
