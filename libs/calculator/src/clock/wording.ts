import type { DateTime } from 'luxon';
import type { ClockContext } from './clock-context';

/** Replies are in English whatever the locale, which decides only the order of a date and the kind of clock. */
const MONTH_FIRST = /^en(?:[-_](?:US|CA|PH))?$/i;
const TWELVE_HOURS = /^en(?:[-_](?:US|CA|PH|AU|NZ|IN))?$/i;

const inEnglish = (time: DateTime, format: string): string =>
  time.reconfigure({ locale: 'en-US', numberingSystem: 'latn', outputCalendar: 'gregory' }).toFormat(format);

export function wordDate(time: DateTime, { locale }: ClockContext): string {
  return inEnglish(time, MONTH_FIRST.test(locale ?? '') ? 'cccc, LLLL d, y' : 'cccc d LLLL y');
}

export function wordTime(time: DateTime, { locale }: ClockContext): string {
  return inEnglish(time, TWELVE_HOURS.test(locale ?? '') ? 'h:mm a' : 'HH:mm');
}

export function wordOffset(time: DateTime): string {
  return time.offset === 0 ? 'UTC' : `UTC${inEnglish(time, 'Z')}`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
