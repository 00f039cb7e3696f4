import { DAY, inZone, readTime } from '@edgeai/calendar';
import { isDate } from '@edgeai/schemas';
import type { Property } from '../lines/property';
import { badRecord } from '../report';
import { writtenDuration, type WrittenTime, writtenTime } from './written-time';
import type { ResolvedZone, Zones } from './zones';

function iso(time: number): string {
  const text = new Date(time).toISOString();
  if (!/^\d/.test(text)) throw badRecord('A time is not in the years 1 to 9999.');
  return text;
}

/** Reads the times of one event as the calendar takes them: dates, instants, and wall times where they float. */
export class MomentReader {
  readonly doubts = new Set<string>();

  constructor(private readonly zones: Zones) {}

  zoneOf({ moment, tzid }: WrittenTime): ResolvedZone | undefined {
    const resolved = tzid === undefined ? undefined : this.zones.resolve(tzid, Number(moment.slice(0, 4)));
    if (resolved?.doubt !== undefined) this.doubts.add(resolved.doubt);
    return resolved;
  }

  moment(time: WrittenTime): string {
    const resolved = this.zoneOf(time);
    if (!resolved) return time.moment;
    const wall = Date.parse(`${time.moment}Z`);
    return iso(
      resolved.offsetOf
        ? wall - resolved.offsetOf(wall)
        : readTime(time.moment, { allDay: false, timeZone: resolved.zone }),
    );
  }

  after(time: WrittenTime, duration: string): string {
    const { days, milliseconds } = writtenDuration(duration);
    const wholeDays = days + (isDate(time.moment) ? Math.ceil(milliseconds / DAY) : 0);
    const date = iso(Date.parse(time.moment.slice(0, 10)) + wholeDays * DAY).slice(0, 10);
    if (isDate(time.moment)) return date;
    const moment = this.moment({ ...time, moment: date + time.moment.slice(10) });
    const end = iso(inZone(moment, 'UTC').toMillis() + milliseconds);
    return /(Z|[+-]\d\d:\d\d)$/.test(moment) ? end : end.slice(0, -1);
  }

  /** Names an instance of a series. Exchange names those of an all-day series by their local midnight, also in UTC. */
  instance(property: Property, text: string, allDay: boolean): string {
    const time = writtenTime(property, text);
    if (!allDay) return this.moment(time);
    return (time.moment.endsWith('Z') ? iso(Date.parse(time.moment) + DAY / 2 - 1) : time.moment).slice(0, 10);
  }
}
