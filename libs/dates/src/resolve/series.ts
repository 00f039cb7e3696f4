import { Doubt } from '../doubt';
import { type Frequency, ofKind, type Piece } from '../grammar/piece';
import { weekdayName } from '../words/names';
import { type Day, nthOfMonth } from './day';

/** The days on which something repeats, before its start and end are known. */
export interface Series {
  frequency: Frequency;
  interval: number;
  weekdays: number[];
  /** Makes `weekdays` the nth of the month. The last is -1. */
  nth?: number;
  monthDays: number[];
  month?: number;
}

const HOW_OFTEN = 'How often should it repeat?';
const code = (weekday: number): string => weekdayName(weekday).slice(0, 2).toUpperCase();
const sorted = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

/** Joins the repeat pieces and the calendar pieces that narrow them, and takes out the exceptions. */
export function seriesOf(pattern: Piece[], exceptions: Piece[]): Series {
  const repeats = ofKind(pattern, 'repeat');
  const named = (pieces: Piece[]): number[] =>
    pieces.flatMap((piece) =>
      piece.kind === 'weekday' ? piece.weekday : piece.kind === 'repeat' ? (piece.weekdays ?? []) : [],
    );
  const frequencies = new Set(repeats.map(({ frequency }) => frequency));
  const intervals = sorted(repeats.map(({ interval }) => interval)).filter((interval) => interval > 1);
  // "Daily on weekdays" and "every day except Sunday" are weekly.
  if (named([...pattern, ...exceptions]).length > 0 && intervals.length === 0 && frequencies.delete('DAILY'))
    frequencies.add('WEEKLY');
  const [frequency, rival] = frequencies;
  const [nth, anotherNth] = ofKind(pattern, 'nth');
  if (!frequency || rival || anotherNth || (nth && pattern.some(({ kind }) => kind === 'date')) || intervals.length > 1)
    throw new Doubt(HOW_OFTEN);
  if (exceptions.some((piece) => named([piece]).length === 0)) throw new Doubt('Which days should it repeat on?');

  const wanted = named(pattern).length === 0 && exceptions.length > 0 ? [1, 2, 3, 4, 5, 6, 7] : named(pattern);
  const dates = ofKind(pattern, 'date');
  const months = sorted([...dates, ...ofKind(pattern, 'month')].flatMap(({ month }) => month ?? []));
  const series: Series = {
    frequency,
    interval: intervals[0] ?? 1,
    weekdays: sorted(wanted).filter((weekday) => !named(exceptions).includes(weekday)),
    monthDays: sorted(dates.map(({ day }) => day)),
    month: months[0],
  };
  if ((wanted.length > 0 && (frequency !== 'WEEKLY' || series.weekdays.length === 0)) || months.length > 1)
    throw new Doubt(HOW_OFTEN);
  if (nth?.of === 'day') series.monthDays.push(nth.nth);
  else if (typeof nth?.of === 'number') Object.assign(series, { nth: nth.nth, weekdays: [nth.of] });
  else if (nth) throw new Doubt('Which day of the month do you mean?');
  const hasDayOfMonth = nth !== undefined || dates.length > 0;
  if (hasDayOfMonth !== (series.month !== undefined) && frequency === 'YEARLY')
    throw new Doubt('Which date should it repeat on?');
  if (hasDayOfMonth && frequency !== 'MONTHLY' && frequency !== 'YEARLY') throw new Doubt(HOW_OFTEN);
  return series;
}

export const namesDays = ({ weekdays, monthDays }: Series): boolean => weekdays.length + monthDays.length > 0;

/** The first day of a series from `from` on. */
export function firstDayOf(series: Series, from: Day): Day {
  const { weekdays, monthDays, nth, month } = series;
  if (!namesDays(series)) return from;
  if (nth === undefined && monthDays.length === 0) {
    return from.plus({ days: Math.min(...weekdays.map((weekday) => (weekday - from.weekday + 7) % 7)) });
  }
  for (let step = 0; step <= 96; step++) {
    const base = from.startOf('month').plus({ months: step });
    if (month !== undefined && base.month !== month) continue;
    const days =
      nth === undefined ? monthDays.map((day) => nthOfMonth(base, day)) : [nthOfMonth(base, nth, weekdays[0])];
    const found = days.find((day) => day !== undefined && day >= from);
    if (found) return found;
  }
  throw new Doubt('That day does not exist. Which date do you mean?');
}

/** The RRULE value, without its end. */
export function ruleOf({ frequency, interval, weekdays, nth, monthDays, month }: Series, weekStart: number): string {
  return [
    `FREQ=${frequency}`,
    interval > 1 && `INTERVAL=${interval}`,
    month !== undefined && `BYMONTH=${month}`,
    monthDays.length > 0 && `BYMONTHDAY=${monthDays.join(',')}`,
    weekdays.length > 0 && `BYDAY=${weekdays.map((weekday) => `${nth ?? ''}${code(weekday)}`).join(',')}`,
    // The start of the week matters only when weeks are skipped, and a weekend must stay in one piece.
    interval > 1 && weekdays.length > 1 && weekStart !== 1 && weekdays.join() !== '6,7' && `WKST=${code(weekStart)}`,
  ]
    .filter(Boolean)
    .join(';');
}
