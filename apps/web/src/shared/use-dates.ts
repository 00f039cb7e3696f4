import { useProfile } from '../session/use-profile';
import { dateFormats, type DateFormats } from './date-formats';

const made = new Map<string, DateFormats>();

/** Dates in the user's zone and locale. All components share one set of formatters. */
export function useDates(): DateFormats {
  const { timeZone, locale } = useProfile();
  return formatsFor(timeZone, locale ?? undefined);
}

function formatsFor(timeZone: string, locale: string | undefined): DateFormats {
  const key = `${timeZone} ${locale ?? ''}`;
  const formats = made.get(key) ?? dateFormats(timeZone, locale);
  made.set(key, formats);
  return formats;
}
