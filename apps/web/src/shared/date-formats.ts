const DAY_MILLISECONDS = 86_400_000;
const DATE_ONLY = /^\d{4}-\d\d-\d\d$/;

/** Each takes an ISO instant, shown in the user's zone, or a plain date, which is the same day in every zone. */
export interface DateFormats {
  timeZone: string;
  locale: string | undefined;
  format: (value: string, options: Intl.DateTimeFormatOptions) => string;
  /** As YYYY-MM-DD. */
  dayOf: (value: string) => string;
  today: () => string;
  /** "Fri, 13 Mar", with the year when it is another. */
  date: (value: string) => string;
  time: (value: string) => string;
  dateTime: (value: string) => string;
  /** By calendar days: "today", "in 3 days", "5 months ago". */
  relative: (value: string) => string;
  /** Takes YYYY-MM-DD, or --MM-DD. */
  birthday: (value: string) => string;
}

export function dateFormats(timeZone: string, locale?: string, now = (): Date => new Date()): DateFormats {
  // Making a formatter costs a hundred times what using one does.
  const formatters = new Map<string, Intl.DateTimeFormat>();
  const formatIn = (tag: string | undefined, value: string, options: Intl.DateTimeFormatOptions): string => {
    const zoned = { ...options, timeZone: DATE_ONLY.test(value) ? 'UTC' : timeZone };
    const key = JSON.stringify([tag, zoned]);
    const formatter = formatters.get(key) ?? new Intl.DateTimeFormat(tag, zoned);
    formatters.set(key, formatter);
    return formatter.format(new Date(value));
  };
  const format: DateFormats['format'] = (value, options) => formatIn(locale, value, options);
  const dayOf = (value: string): string => {
    const [month, day, year = ''] = formatIn('en-US', value, {
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
    }).split('/');
    return [year.padStart(4, '0'), month, day].join('-');
  };
  const today = (): string => dayOf(now().toISOString());
  const date = (value: string): string => {
    const year = dayOf(value).slice(0, 4) === today().slice(0, 4) ? undefined : 'numeric';
    return format(value, { weekday: 'short', day: 'numeric', month: 'short', year });
  };
  const time = (value: string): string => format(value, { timeStyle: 'short' });
  // These words stand inside English sentences, whatever the order of day and month.
  const words = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });
  const numbers = new Intl.RelativeTimeFormat('en');

  return {
    timeZone,
    locale,
    format,
    dayOf,
    today,
    date,
    time,
    dateTime: (value) => (DATE_ONLY.test(value) ? date(value) : `${date(value)}, ${time(value)}`),
    relative(value) {
      const days = Math.round((Date.parse(dayOf(value)) - Date.parse(today())) / DAY_MILLISECONDS);
      if (Math.abs(days) < 14) return words.format(days, 'day');
      if (Math.abs(days) < 61) return numbers.format(Math.trunc(days / 7), 'week');
      if (Math.abs(days) < 731) return numbers.format(Math.trunc(days / 30.4), 'month');
      return numbers.format(Math.trunc(days / 365.25), 'year');
    },
    birthday: (value) =>
      value.startsWith('--')
        ? format(`2000${value.slice(1)}`, { day: 'numeric', month: 'long' })
        : format(value, { dateStyle: 'long' }),
  };
}
