import { z } from 'zod';
import type { Property } from '../lines/property';
import { badRecord, quoted } from '../report';

/** The format has whole seconds only. */
export const MILLISECONDS = 'X-EDGEAI-MS';

/** A date or time as the file has it. */
export interface WrittenTime {
  /** In the extended ISO form: a date, a wall time, or an instant. */
  moment: string;
  /** The zone of a wall time. One that has none is floating. */
  tzid?: string;
}

const TIME = /^(\d{4})-?(\d\d)-?(\d\d)(?:[T ](\d\d):?(\d\d):?(\d\d)?(?:\.\d+)?(Z|[+-]\d\d:?\d\d)?|Z)?$/;
const validTime = z.iso.datetime({ local: true, offset: true });

export function writtenTime({ name, parameters, value }: Property, text = value): WrittenTime {
  const [, year, month, day, hour, minute = '00', second = '00', offset = ''] =
    TIME.exec(text.trim().toUpperCase()) ?? [];
  const date = [year, month, day].join('-');
  const fraction = /^\d{3}$/.test(parameters.get(MILLISECONDS) ?? '') ? `.${parameters.get(MILLISECONDS) ?? ''}` : '';
  const moment = `${date}T${hour ?? '00'}:${minute}:${second.replace('60', '59')}${fraction}${offset.replace(/(?<=\d\d)(?=\d\d)/, ':')}`;
  if (!validTime.safeParse(moment).success) {
    throw badRecord(`${name} ${quoted(text)} is not a date or time such as 20260313 or 20260313T120000.`);
  }
  const isDay =
    hour === undefined || (parameters.get('VALUE')?.toUpperCase() === 'DATE' && moment.includes('T00:00:00'));
  if (isDay) return { moment: date };
  return { moment, tzid: offset === '' ? parameters.get('TZID') || undefined : undefined };
}

/** The days and the milliseconds of a duration. They are apart because a day is not always 24 hours. */
export function writtenDuration(text: string): { days: number; milliseconds: number } {
  const parts = /^([+-]?)P(?:(\d{1,5})W)?(?:(\d{1,6})D)?T?(?:(\d{1,7})H)?(?:(\d{1,9})M)?(?:(\d{1,10})S)?$/i.exec(
    text.trim(),
  );
  if (!parts) throw badRecord(`DURATION ${quoted(text)} is not a duration such as PT1H30M.`);
  const part = (at: number): number => Number(parts[at] ?? 0) * (parts[1] === '-' ? -1 : 1);
  return { days: part(2) * 7 + part(3), milliseconds: ((part(4) * 60 + part(5)) * 60 + part(6)) * 1000 };
}
