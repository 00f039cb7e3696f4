import { isDate } from '@edgeai/schemas';
import { LRUCache } from 'lru-cache';
import { type Clock, type EventTime, wallOf, zoneOf } from '../event-time';
import { DAY, dayOf, HOUR, LAST_TIME, MINUTE, modulo, toWall } from '../wall-time';
import { matchingDays, withImpliedDays } from './matching-days';
import { type Periods, periodsOf } from './periods';
import { parseRule, type Rule, ruleFault } from './rule';

/** A search gives up after this many days without a match. The rarest real rule, a 29 February's weekday, needs 40 years. */
const MAX_EMPTY_DAYS = 41 * 366;
/** COUNT is the one thing that has to be counted from the start. */
const MAX_COUNTED_PERIODS = 20_000;

export function untilWall(until: string, clock: Clock): number {
  if (isDate(until)) return Date.parse(until) + DAY - 1;
  return until.endsWith('Z') ? toWall(Date.parse(until), zoneOf(clock)) : Date.parse(`${until}Z`);
}

/**
 * The wall times that a rule gives. The iterators of libraries start at the first instance and some never return for
 * a rule that matches nothing; this one jumps to the range and its work is bounded.
 */
export class Schedule {
  /** No instance starts later. */
  readonly last: number;
  readonly oftenerThanDaily: boolean;
  private readonly rule: Rule;
  private readonly periods: Periods;
  private readonly timesOfDay: number[];

  constructor(
    rule: Rule,
    readonly first: number,
    clock: Clock,
  ) {
    this.rule = withImpliedDays(rule, first);
    this.periods = periodsOf(rule);
    const date = new Date(first);
    const hours = rule.BYHOUR ?? (rule.FREQ === 'HOURLY' ? [...Array(24).keys()] : [date.getUTCHours()]);
    const seconds = (rule.BYSECOND ?? [date.getUTCSeconds()]).map((second) => second * 1000 + modulo(first, 1000));
    const minutes = (rule.BYMINUTE ?? [date.getUTCMinutes()]).flatMap((at) =>
      seconds.map((rest) => at * MINUTE + rest),
    );
    this.timesOfDay = clock.allDay ? [0] : hours.flatMap((at) => minutes.map((rest) => at * HOUR + rest));
    this.oftenerThanDaily = this.timesOfDay.length > 1;
    const until = Math.min(LAST_TIME, rule.UNTIL === undefined ? Infinity : untilWall(rule.UNTIL, clock));
    this.last = rule.COUNT === undefined ? until : this.counted(rule.COUNT, until);
  }

  /** From `low` to `high`, both included. The first instance counts even when the rule does not match it. */
  *between(low: number, high: number, descending = false): Generator<number, undefined> {
    const end = Math.min(high, this.last);
    const hasFirst = this.first >= low && this.first <= end;
    if (hasFirst && !descending) yield this.first;
    for (const times of this.byPeriod(Math.max(low, this.first + 1), end, descending)) yield* times;
    if (hasFirst && descending) yield this.first;
  }

  /** Whether the rule by itself, without its end, gives a time in this range. */
  matchesWithin(low: number, high: number): boolean {
    for (const times of this.byPeriod(low, high, false)) if (times.length > 0) return true;
    return false;
  }

  private counted(count: number, until: number): number {
    let [last, left, periods] = [this.first, count - 1, 0];
    for (const times of this.byPeriod(this.first + 1, until, false)) {
      if (left <= 0) break;
      if (++periods > MAX_COUNTED_PERIODS) throw ruleFault('COUNT is too high for so rare a rule; use UNTIL');
      last = times.slice(0, left).at(-1) ?? last;
      left -= times.length;
    }
    return Math.min(last, until);
  }

  private *byPeriod(low: number, high: number, descending: boolean): Generator<number[]> {
    if (low > high) return;
    const { periods, rule } = this;
    const interval = rule.FREQ === 'HOURLY' ? 1 : rule.INTERVAL;
    const origin = periods.containing(dayOf(this.first));
    const [earliest, latest] = [periods.containing(dayOf(low)), periods.containing(dayOf(high))];
    let period = descending
      ? latest - modulo(latest - origin, interval)
      : earliest + modulo(origin - earliest, interval);
    for (let emptyDays = 0; period >= earliest && period <= latest && emptyDays < MAX_EMPTY_DAYS;) {
      const [firstDay, endDay] = [periods.firstDay(period), periods.firstDay(period + 1)];
      const all = this.timesOn(matchingDays(rule, firstDay, endDay));
      emptyDays = all.length > 0 ? 0 : emptyDays + endDay - firstDay;
      const times = all.filter((time) => time >= low && time <= high);
      yield descending ? times.reverse() : times;
      period += descending ? -interval : interval;
    }
  }

  private timesOn(days: number[]): number[] {
    const { timesOfDay, rule } = this;
    if (rule.BYSETPOS) {
      const size = days.length * timesOfDay.length;
      const places = new Set(
        rule.BYSETPOS.filter((nth) => Math.abs(nth) <= size).map((nth) => (nth > 0 ? nth - 1 : size + nth)),
      );
      return [...places]
        .sort((one, other) => one - other)
        .map((at) => (days[Math.floor(at / timesOfDay.length)] ?? 0) * DAY + (timesOfDay[at % timesOfDay.length] ?? 0));
    }
    const times = days.flatMap((day) => timesOfDay.map((time) => day * DAY + time));
    if (rule.FREQ !== 'HOURLY') return times;
    return times.filter((time) => (Math.floor(time / HOUR) - Math.floor(this.first / HOUR)) % rule.INTERVAL === 0);
  }
}

const schedules = new LRUCache<string, Schedule>({ max: 10_000 });

export function scheduleOf(event: Omit<EventTime, 'end'> & { recurrence: string | null }): Schedule | undefined {
  if (event.recurrence === null) return undefined;
  const key = `${event.start} ${event.timeZone} ${event.recurrence}`;
  let schedule = schedules.get(key);
  if (!schedule)
    schedules.set(key, (schedule = new Schedule(parseRule(event.recurrence), wallOf(event.start, event), event)));
  return schedule;
}
