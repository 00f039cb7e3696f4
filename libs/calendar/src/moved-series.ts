import { isDate } from '@edgeai/schemas';
import type { EventFields, NewEvent } from './event';
import { type EventTime, lengthOf, wallOf, writeTime, zoneOf } from './event-time';
import { movedRule } from './recurrence/moved-rule';
import { formatRule, parseRule, type Rule } from './recurrence/rule';
import { Schedule, scheduleOf, untilWall } from './recurrence/schedule';
import { DAY, dayOf, fromWall, LAST_TIME, modulo, weekdayOf } from './wall-time';

type Pattern = Pick<NewEvent, 'recurrence' | 'extraDates' | 'cancelledDates' | 'overrides'>;

/** How many days each instance moves within its week, month or year. The rest of a move only changes where it begins. */
function daysWithinPeriod(rule: Rule, from: number, to: number): number {
  const days = dayOf(to) - dayOf(from);
  switch (rule.FREQ) {
    case 'HOURLY':
      return 0;
    case 'DAILY':
      return days % rule.INTERVAL;
    case 'WEEKLY':
      return Math.abs(days) < 7 * rule.INTERVAL ? days : weekdayOf(dayOf(to)) - weekdayOf(dayOf(from));
    case 'MONTHLY':
      return Math.abs(days) < 28 * rule.INTERVAL ? days : new Date(to).getUTCDate() - new Date(from).getUTCDate();
    case 'YEARLY':
      return days - Math.trunc(days / 365) * 365;
  }
}

/** Gives the new wall time of an instance: the nearest that the rule has, as "the second Tuesday" moves unevenly. */
function instanceMover(rule: Rule, current: EventFields, time: EventTime): (wall: number) => number {
  const [from, to] = [wallOf(current.start, current), wallOf(time.start, time)];
  const schedule = new Schedule({ ...rule, COUNT: undefined, UNTIL: undefined }, to, time);
  const [earlier, later] = from < to ? [scheduleOf(current), dayOf(to)] : [schedule, dayOf(from)];
  const keepsDays = earlier?.matchesWithin(later * DAY, (later + 1) * DAY - 1);
  const shift = (keepsDays ? 0 : daysWithinPeriod(rule, from, to) * DAY) + modulo(to, DAY) - modulo(from, DAY);
  const reach = rule.FREQ === 'MONTHLY' || rule.FREQ === 'YEARLY' ? 7 * DAY : DAY / 2;
  return (wall) => {
    const aim = wall + shift;
    const near = [...schedule.between(aim - reach, aim + reach)];
    return near.sort((one, other) => Math.abs(one - aim) - Math.abs(other - aim))[0] ?? aim;
  };
}

/** The rule and exceptions of a series whose first instance gets this time. `newRule` replaces the rule as it is. */
export function movedSeries(current: EventFields, time: EventTime, newRule: string | null | undefined): Pattern {
  const [from, to] = [wallOf(current.start, current), wallOf(time.start, time)];
  const text = newRule === undefined ? current.recurrence : newRule;
  let rule = text === null ? undefined : parseRule(text);
  if (rule && newRule === undefined) rule = movedRule(rule, from, to, time);
  const moveWall = rule ? instanceMover(rule, current, time) : (): number => to;

  if (rule?.UNTIL !== undefined && newRule === undefined && untilWall(rule.UNTIL, current) < LAST_TIME) {
    const until = untilWall(rule.UNTIL, current);
    const last = moveWall(scheduleOf(current)?.between(from, until, true).next().value ?? from);
    if (last > untilWall(rule.UNTIL, time)) {
      const clock = { allDay: time.allDay || isDate(rule.UNTIL), timeZone: 'UTC' };
      rule.UNTIL = writeTime(clock.allDay ? last : fromWall(last, time.timeZone), clock);
    }
  }

  const extraDates = new Set(current.extraDates);
  const move = (recurrenceId: string): string => {
    const wall = wallOf(recurrenceId, current);
    const usualTime = modulo(wall - from, DAY) === 0;
    const extra = usualTime || time.allDay ? dayOf(wall) * DAY + modulo(to, DAY) : wall;
    return writeTime(fromWall(extraDates.has(recurrenceId) ? extra : moveWall(wall), zoneOf(time)), time);
  };
  return {
    recurrence: rule ? formatRule(rule) : null,
    extraDates: current.extraDates.map(move),
    cancelledDates: current.cancelledDates.map(move),
    // An instance that was given its own time keeps it; one that was only reworded goes with the series.
    overrides: current.overrides.map(({ start, end, ...override }) => ({
      ...override,
      ...(start === override.recurrenceId && lengthOf({ start, end }) === lengthOf(current) ? {} : { start, end }),
      recurrenceId: move(override.recurrenceId),
    })),
  };
}
