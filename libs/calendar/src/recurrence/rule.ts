import type { DomainError } from '@edgeai/errors';
import { excerpt, invalidRequest } from '@edgeai/schemas';
import { z } from 'zod';

export const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const MAX_COUNT = 10_000;
const MAX_TIMES_A_DAY = 48;
const FREQUENCIES = ['HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'] as const;

/** The lowest and highest value of each list. Those that count from the end too have no zero. */
const LISTS = {
  BYSECOND: [0, 59],
  BYMINUTE: [0, 59],
  BYHOUR: [0, 23],
  BYMONTHDAY: [-31, 31],
  BYYEARDAY: [-366, 366],
  BYWEEKNO: [-53, 53],
  BYMONTH: [1, 12],
  BYSETPOS: [-366, 366],
} as const;
type ListName = keyof typeof LISTS;

export interface Rule extends Partial<Record<ListName, number[]>> {
  FREQ: (typeof FREQUENCIES)[number];
  INTERVAL: number;
  WKST: number;
  COUNT?: number;
  /** In the extended ISO form: a date, a wall time, or an instant in UTC. */
  UNTIL?: string;
  /** An `ordinal` of 0 is every such weekday. */
  BYDAY?: { weekday: number; ordinal: number }[];
}

export function ruleFault(message: string): DomainError {
  return invalidRequest({ field: 'recurrence', message });
}

function integer(name: string, text: string, lowest: number, highest: number): number {
  const value = /^[+-]?\d+$/.test(text) ? Number(text) : NaN;
  if (value >= lowest && value <= highest && (value !== 0 || lowest === 0)) return value;
  const hint = name === 'COUNT' ? '; use UNTIL, or neither for an endless series' : lowest < 0 ? ', and not 0' : '';
  throw ruleFault(`${name} must be a whole number from ${lowest} to ${highest}${hint}`);
}

function weekday(name: string, text: string): number {
  if (!WEEKDAYS.includes(text)) throw ruleFault(`${name} takes the weekdays ${WEEKDAYS.join(', ')}`);
  return WEEKDAYS.indexOf(text);
}

const untilSchema = z.union([z.iso.date(), z.iso.datetime({ local: true })]);

function until(text: string): string {
  const iso = text.replace(/^(\d{4})(\d\d)(\d\d)/, '$1-$2-$3').replace(/T(\d\d)(\d\d)(\d\d)/, 'T$1:$2:$3');
  if (!untilSchema.safeParse(iso).success) throw ruleFault('UNTIL must be like 20261231 or 20261231T230000Z');
  return iso;
}

function frequency(text: string | undefined): Rule['FREQ'] {
  const known = FREQUENCIES.find((name) => name === text);
  if (known) return known;
  if (text === 'SECONDLY' || text === 'MINUTELY') {
    throw ruleFault(`FREQ=${text} is not supported, as it would bury every other event; the finest is HOURLY`);
  }
  throw ruleFault(`needs a FREQ of ${FREQUENCIES.join(', ')}, as in FREQ=WEEKLY;BYDAY=MO`);
}

function partsOf(text: string): Map<string, string> {
  const parts = new Map<string, string>();
  const compact = text.toUpperCase().replace(/\s+/g, '');
  for (const part of compact.replace(/^RRULE:/, '').split(';')) {
    const [name = '', ...value] = part.split('=');
    if (parts.has(name)) throw ruleFault(`has ${excerpt(name, 20)} twice`);
    if (part !== '') parts.set(name, value.join('='));
  }
  return parts;
}

export function parseRule(text: string): Rule {
  const parts = partsOf(text);
  const rule: Rule = { FREQ: frequency(parts.get('FREQ')), INTERVAL: 1, WKST: 0 };
  for (const [name, value] of parts) {
    const items = [...new Set(value.split(','))];
    if (name === 'INTERVAL') rule.INTERVAL = integer(name, value, 1, 10_000);
    else if (name === 'COUNT') rule.COUNT = integer(name, value, 1, MAX_COUNT);
    else if (name === 'UNTIL') rule.UNTIL = until(value);
    else if (name === 'WKST') rule.WKST = weekday(name, value);
    else if (name === 'BYDAY') {
      rule.BYDAY = items.map((item) => ({
        weekday: weekday(name, item.slice(-2)),
        ordinal: item.length > 2 ? integer('The number in BYDAY', item.slice(0, -2), -53, 53) : 0,
      }));
    } else if (Object.hasOwn(LISTS, name)) {
      const [lowest, highest] = LISTS[name as ListName];
      const numbers = new Set(items.map((item) => integer(name, item, lowest, highest)));
      rule[name as ListName] = [...numbers].sort((one, other) => one - other);
    } else if (name !== 'FREQ' && `${name}=${value}` !== 'RSCALE=GREGORIAN' && `${name}=${value}` !== 'SKIP=OMIT') {
      throw ruleFault(`${excerpt(`${name}=${value}`, 40)} is not supported`);
    }
  }
  const hours = rule.BYHOUR?.length ?? (rule.FREQ === 'HOURLY' ? Math.ceil(24 / rule.INTERVAL) : 1);
  if (hours * (rule.BYMINUTE?.length ?? 1) * (rule.BYSECOND?.length ?? 1) > MAX_TIMES_A_DAY) {
    throw ruleFault(`must not repeat more than ${MAX_TIMES_A_DAY} times a day`);
  }
  if (rule.BYSETPOS && rule.FREQ === 'HOURLY') throw ruleFault('BYSETPOS is not supported with FREQ=HOURLY');
  if (rule.BYWEEKNO && rule.FREQ !== 'YEARLY') throw ruleFault('BYWEEKNO needs FREQ=YEARLY');
  return rule;
}

/** One spelling for each rule, so that equal rules compare equal. */
export function formatRule(rule: Rule): string {
  const parts = {
    FREQ: rule.FREQ,
    INTERVAL: rule.INTERVAL === 1 ? undefined : rule.INTERVAL,
    BYDAY: rule.BYDAY?.map(({ ordinal, weekday }) => `${ordinal || ''}${WEEKDAYS[weekday] ?? ''}`).join(),
    ...Object.fromEntries(Object.keys(LISTS).map((name) => [name, rule[name as ListName]?.join()])),
    WKST: rule.WKST === 0 ? undefined : WEEKDAYS[rule.WKST],
    COUNT: rule.COUNT,
    UNTIL: rule.UNTIL?.replace(/[-:]|\.\d+/g, ''),
  };
  return Object.entries(parts)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`))
    .join(';');
}
