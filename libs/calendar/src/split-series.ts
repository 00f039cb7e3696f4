import { completeEvent } from './complete-event';
import type { EventFields } from './event';
import { lengthOf, wallOf, writeTime, zoneOf } from './event-time';
import { formatRule, parseRule } from './recurrence/rule';
import { scheduleOf } from './recurrence/schedule';
import { recurrenceIdOf } from './series';
import { fromWall } from './wall-time';

/** The part of a series before an instance, if there is any, and the part from that instance on. */
export function splitSeries(series: EventFields, moment: string): [EventFields | undefined, EventFields] {
  const start = recurrenceIdOf(series, moment, 'recurrenceId');
  const at = Date.parse(start);
  if (at <= Date.parse(series.start)) return [undefined, series];
  const rule = series.recurrence === null ? undefined : parseRule(series.recurrence);
  const last = scheduleOf(series)?.last ?? Infinity;
  const endingAt = (wall: number): string | null => {
    const until = writeTime(fromWall(wall, zoneOf(series)), { allDay: series.allDay, timeZone: 'UTC' });
    return rule ? formatRule({ ...rule, COUNT: undefined, UNTIL: until }) : null;
  };
  const part = (fields: Partial<EventFields>, keeps: (time: number) => boolean): EventFields => {
    const within = (date: string): boolean => keeps(Date.parse(date));
    const exceptions = {
      extraDates: series.extraDates.filter(within),
      cancelledDates: series.cancelledDates.filter(within),
      overrides: series.overrides.filter(({ recurrenceId }) => within(recurrenceId)),
    };
    return completeEvent({ ...series, ...exceptions, ...fields }, series.timeZone);
  };
  const wall = wallOf(start, series);
  const onward = wall > last ? null : rule?.COUNT === undefined ? series.recurrence : endingAt(last);
  return [
    part({ recurrence: endingAt(Math.min(wall - 1000, last)) }, (time) => time < at),
    part({ start, end: writeTime(at + lengthOf(series), series), recurrence: onward }, (time) => time >= at),
  ];
}
