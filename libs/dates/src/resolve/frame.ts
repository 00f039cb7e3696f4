import { Info } from 'luxon';
import type { DateContext } from '../reading';
import { type Day, dayOf } from './day';

/** A context, with the conventions that follow from it. */
export interface Frame extends DateContext {
  today: Day;
  /** 1 for Monday. */
  weekStart: number;
  region: string | undefined;
  /** Which part comes first in 3/4, if that can be known. */
  order: 'month' | 'day' | undefined;
}

const MONTH_FIRST_ZONE =
  /^(?:(?:Etc\/)?(?:UTC|UCT|Universal|Zulu)|US\/.+|Pacific\/Honolulu|[ECMP]ST\d[ECMP]DT|America\/(?:New_York|Chicago|Denver|Los_Angeles|Phoenix|Anchorage|Detroit|Boise|Juneau|Sitka|Nome|Adak|Yakutat|Metlakatla|Menominee|Indianapolis|Louisville|(?:Indiana|Kentucky|North_Dakota)\/.+))$/;

/** Intl would answer for an unknown locale with the process's own, and throws on a malformed one. */
function knownLocale(tag: string | null): string | undefined {
  if (tag === null) return undefined;
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tag.replaceAll('_', '-'))[0];
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function orderOf(locale: string): 'month' | 'day' {
  const parts = new Intl.DateTimeFormat(locale, { timeZone: 'UTC' }).formatToParts(0);
  return parts.find(({ type }) => type === 'day' || type === 'month')?.type === 'day' ? 'day' : 'month';
}

export function frameOf(context: DateContext): Frame {
  const locale = knownLocale(context.locale);
  const today = dayOf(context.now);
  if (locale === undefined) {
    const order = MONTH_FIRST_ZONE.test(context.now.zoneName) ? 'month' : undefined;
    return { ...context, today, weekStart: 1, region: undefined, order };
  }
  const { region } = new Intl.Locale(locale);
  return { ...context, today, weekStart: Info.getStartOfWeek({ locale }), region, order: orderOf(locale) };
}
