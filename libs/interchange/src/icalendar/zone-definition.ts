import { DAY, firstDayOf, parseRule, Schedule } from '@edgeai/calendar';
import type { Component } from '../lines/read-components';
import { badRecord, quoted } from '../report';
import { writtenTime } from './written-time';

const MAX_OBSERVANCES = 1000;
const MAX_RULES = 200;

/** A change of the clocks. `wall` is what they show just before it. */
interface Change {
  wall: number;
  before: number;
  after: number;
}

export function readOffset(text: string): number | undefined {
  const [, sign, hours, minutes = 0, seconds = 0] = /^([+-]?)(\d\d?)(?:[:.]?(\d\d)(\d\d)?)?$/.exec(text.trim()) ?? [];
  if (hours === undefined) return undefined;
  return (sign === '-' ? -1000 : 1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

/** The offsets that a VTIMEZONE block gives. */
export class ZoneDefinition {
  private constructor(
    private readonly dated: Change[],
    private readonly yearly: (Change & { schedule: Schedule })[],
  ) {}

  static fixed(offset: number): ZoneDefinition {
    return new ZoneDefinition([{ wall: 0, before: offset, after: offset }], []);
  }

  static read(block: Component): ZoneDefinition | undefined {
    const definition = new ZoneDefinition([], []);
    for (const observance of block.children.slice(-MAX_OBSERVANCES)) {
      const [before, after] = ['TZOFFSETFROM', 'TZOFFSETTO'].map((name) =>
        readOffset(observance.first(name)?.value ?? ''),
      );
      const walls = [...observance.all('DTSTART'), ...observance.all('RDATE')]
        .flatMap((property) => property.value.split(',').map((text) => writtenTime(property, text).moment))
        .map((moment) => Date.parse(moment.length > 10 ? `${moment.slice(0, 19)}Z` : moment));
      if (after === undefined) continue;
      const offsets = { before: before ?? after, after };
      for (const wall of walls) definition.dated.push({ wall, ...offsets });
      const [wall, text] = [walls[0], observance.first('RRULE')?.value];
      if (wall === undefined || text === undefined) continue;
      const rule = parseRule(text);
      if (rule.FREQ !== 'YEARLY' || definition.yearly.length >= MAX_RULES) {
        throw badRecord(`The time zone's rule ${quoted(text)} is not yearly, or is one of more than ${MAX_RULES}.`);
      }
      // UNTIL is in UTC and the changes are in wall time, which is less than a day away.
      const until = rule.UNTIL && new Date(Date.parse(rule.UNTIL.slice(0, 10)) + DAY).toISOString().slice(0, 10);
      const bounded = {
        ...rule,
        UNTIL: until?.startsWith('+') ? undefined : until,
        BYHOUR: undefined,
        BYMINUTE: undefined,
        BYSECOND: undefined,
      };
      definition.yearly.push({
        wall,
        ...offsets,
        schedule: new Schedule(bounded, wall, { allDay: false, timeZone: 'UTC' }),
      });
    }
    return definition.dated.length > 0 ? definition : undefined;
  }

  /** The offset at the start of a year, and the changes during it. */
  inYear(year: number): { initial: number; changes: Change[] } {
    const [low, high] = [firstDayOf(year, 0) * DAY, firstDayOf(year + 1, 0) * DAY];
    const ruled = this.yearly.flatMap(({ schedule, before, after }) => {
      const from = Math.min(low, schedule.last) - 370 * DAY;
      return [...schedule.between(from, high)].slice(-6).map((wall) => ({ wall, before, after }));
    });
    const all = [...this.dated, ...ruled].sort((one, other) => one.wall - other.wall);
    return {
      initial: all.findLast(({ wall }) => wall < low)?.after ?? all[0]?.before ?? 0,
      changes: all.filter(({ wall }) => wall >= low && wall < high).slice(0, 12),
    };
  }
}
