import { type Day, dayIn } from '../records/days';

export const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
export const UNITS = { DAILY: 'day', WEEKLY: 'week', MONTHLY: 'month', YEARLY: 'year' } as const;

/** A recurrence rule as the form shows it. A rule with more to it is `other`, and is kept as written in `rule`. */
export interface Repeat {
  frequency: 'never' | keyof typeof UNITS | 'other';
  interval: string;
  weekdays: string[];
  ends: 'never' | 'on' | 'after';
  until: Day;
  count: string;
  weekStart: string | undefined;
  rule: string;
}

export function partsOf(rule: string): Partial<Record<string, string>> {
  return Object.fromEntries(rule.split(';').map((part) => part.split('=') as [string, string]));
}

export function lastDayOf(until: string, zone: string): Day {
  const iso = until.replace(/^(\d{4})(\d\d)(\d\d)/, '$1-$2-$3').replace(/T(\d\d)(\d\d)(\d\d)/, 'T$1:$2:$3');
  return iso.endsWith('Z') ? dayIn(iso, zone) : iso.slice(0, 10);
}

export function repeatOf(rule: string | null, zone: string): Repeat {
  const { FREQ = '', INTERVAL = '1', BYDAY, UNTIL, COUNT, WKST, ...rest } = partsOf(rule ?? '');
  const fits = FREQ in UNITS && Object.keys(rest).length === 0 && !(UNTIL && COUNT) && (!BYDAY || FREQ === 'WEEKLY');
  return {
    frequency: rule === null ? 'never' : fits ? (FREQ as keyof typeof UNITS) : 'other',
    interval: INTERVAL,
    weekdays: BYDAY?.split(',').filter((day) => WEEKDAYS.includes(day)) ?? [],
    ends: UNTIL ? 'on' : COUNT ? 'after' : 'never',
    until: UNTIL ? lastDayOf(UNTIL, zone) : '',
    count: COUNT ?? '10',
    weekStart: WKST,
    rule: rule ?? '',
  };
}

export function ruleOf({ frequency, interval, weekdays, ends, until, count, weekStart, rule }: Repeat): string | null {
  if (frequency === 'never') return null;
  if (frequency === 'other') return rule.trim();
  const days = frequency === 'WEEKLY' ? WEEKDAYS.filter((day) => weekdays.includes(day)) : [];
  return [
    `FREQ=${frequency}`,
    Number(interval) > 1 && `INTERVAL=${interval}`,
    days.length > 0 && `BYDAY=${days.join()}`,
    weekStart && `WKST=${weekStart}`,
    ends === 'after' && `COUNT=${count}`,
    ends === 'on' && `UNTIL=${until.replaceAll('-', '')}`,
  ]
    .filter(Boolean)
    .join(';');
}
