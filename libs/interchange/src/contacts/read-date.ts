import { fold, instantSchema } from '@edgeai/schemas';
import { Info } from 'luxon';
import { z } from 'zod';
import type { DateOrder } from '../import-options';

export type DateReading =
  /** `date` is YYYY-MM-DD or --MM-DD. */
  { date: string; centuryAssumed: boolean } | 'ambiguous' | 'blank' | 'unreadable';

/** What Apple and Outlook write for a year that is not known. */
const NO_YEAR = ['', '0000', '1604'];
const TIME_OF_DAY = /[T ]\d\d?:\d\d.{0,20}$/i;
const NUMBERS = /^(\d\d?) ?([./-]) ?(\d\d?)(?: ?\2 ?(\d{4}|\d\d)?)?$/;
const INSTANT = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)? ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)$/i;
const isoDate = z.iso.date();

let monthNames: string[][] | undefined;

export function monthOf(word: string): number | undefined {
  monthNames ??= ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt'].map((locale) => Info.months('long', { locale }).map(fold));
  const months = new Set(
    monthNames.flatMap((names) => names.flatMap((name, at) => (name.startsWith(fold(word)) ? at + 1 : []))),
  );
  return word.length >= 3 && months.size === 1 ? [...months][0] : undefined;
}

function dateOf(year: string, month: number | string, day: number | string): DateReading {
  const rest = [month, day].map((part) => String(part).padStart(2, '0')).join('-');
  const thisYear = new Date().getUTCFullYear();
  const centuryAssumed = year.length === 2;
  const fullYear = centuryAssumed ? String(thisYear - ((thisYear - Number(year)) % 100)) : year;
  const known = !NO_YEAR.includes(year);
  if (!isoDate.safeParse(`${known ? fullYear : '2000'}-${rest}`).success) return 'unreadable';
  return { date: `${known ? fullYear : '-'}-${rest}`, centuryAssumed };
}

function withoutTime(text: string): string {
  return text
    .slice(0, 60)
    .normalize('NFKC')
    .trim()
    .replace(/(?<=\d\d)T\d.*$/i, '')
    .replace(TIME_OF_DAY, '');
}

/** The order that a date such as 25/12/1980 proves. */
export function provenOrder(text: string): DateOrder | undefined {
  const [, first, , second] = NUMBERS.exec(withoutTime(text)) ?? [];
  if (Number(first) > 12 === Number(second) > 12 || Math.max(Number(first), Number(second)) > 31) return undefined;
  return Number(first) > 12 ? 'dmy' : 'mdy';
}

function spelledDate(text: string): DateReading {
  const months = (text.match(/\p{L}+/gu) ?? []).flatMap((word) => monthOf(word) ?? []);
  const [first = '', second = '', ...more] = text.match(/\d+/g) ?? [];
  const [day, year] = first.length === 4 ? [second, first] : [first, second];
  const month = months.at(-1);
  return month === undefined || more.length > 0 ? 'unreadable' : dateOf(year, month, day);
}

/** Reads a date in the past, with or without its year. */
export function readDate(written: string, order: DateOrder | undefined): DateReading {
  const text = withoutTime(written);
  if (/^[0/.-]*$/.test(text)) return 'blank';
  const iso = /^(\d{4}|-)(?:[./年-] ?(\d\d?)[./月-] ?(\d\d?)[日.]?|-?(\d\d)(\d\d))$/.exec(text);
  if (iso) return dateOf(iso[1] === '-' ? '' : (iso[1] ?? ''), iso[2] ?? iso[4] ?? '', iso[3] ?? iso[5] ?? '');
  const [, first, separator, second = '', year = ''] = NUMBERS.exec(text) ?? [];
  if (first === undefined) return spelledDate(text);
  // No country writes the month first with dots.
  const evident = separator === '.' || Number(first) === Number(second) ? 'dmy' : undefined;
  const chosen = provenOrder(text) ?? order ?? evident;
  if (chosen === undefined) return dateOf(year, first, second) === 'unreadable' ? 'unreadable' : 'ambiguous';
  return chosen === 'dmy' ? dateOf(year, second, first) : dateOf(year, first, second);
}

/** A date and time with an offset, as databases and scripts write them, in the form that the API takes. */
export function readInstant(written: string): string | undefined {
  const [, day, time, seconds = ':00', hours, minutes = '00'] = INSTANT.exec(written) ?? [];
  return instantSchema.safeParse(`${day ?? ''}T${time ?? ''}${seconds}${hours ? `${hours}:${minutes}` : 'Z'}`).data;
}
