import { type CalendarEvent, fromWall, type Override, toWall } from '@edgeai/calendar';
import { isDate } from '@edgeai/schemas';
import { textLine } from '../lines/text-value';
import { basicFormat } from './write-zone';
import { MILLISECONDS } from './written-time';

function timeLine(name: string, moment: string, zone: string): string {
  if (isDate(moment)) return `${name};VALUE=DATE:${moment.replaceAll('-', '')}`;
  const instant = Date.parse(moment);
  const wall = toWall(instant, zone);
  const head = name + (/\.\d{3}/.exec(moment)?.[0].replace('.', `;${MILLISECONDS}=`) ?? '');
  // A wall time names only the first of an hour that comes twice.
  const byWall = zone !== 'UTC' && fromWall(wall, zone) === instant;
  return byWall ? `${head};TZID=${zone}:${basicFormat(wall)}` : `${head}:${basicFormat(instant)}Z`;
}

function body(event: CalendarEvent, instance: Omit<Override, 'recurrenceId'>, uid: string): string[] {
  const { title, start, end, location, notes, timeZone } = { ...event, ...instance };
  return [
    ...textLine('UID', uid),
    `DTSTAMP:${basicFormat(Date.parse(event.updatedAt))}Z`,
    timeLine('DTSTART', start, timeZone),
    ...(end === start ? [] : [timeLine('DTEND', end, timeZone)]),
    ...textLine('SUMMARY', title),
    ...textLine('LOCATION', location),
    // An instance with no DESCRIPTION is read as having that of its series.
    ...(notes === null && event.notes !== null ? ['DESCRIPTION:'] : textLine('DESCRIPTION', notes)),
  ];
}

/** The VEVENT of an event, and one for each instance that was moved or edited. */
export function writeEvent(event: CalendarEvent, uid: string): string[] {
  const { timeZone, recurrence } = event;
  return [
    'BEGIN:VEVENT',
    ...body(event, event, uid),
    ...(recurrence === null ? [] : [`RRULE:${recurrence}`]),
    ...event.extraDates.map((date) => timeLine('RDATE', date, timeZone)),
    ...event.cancelledDates.map((date) => timeLine('EXDATE', date, timeZone)),
    `X-EDGEAI-KIND:${event.kind}`,
    `X-EDGEAI-ZONE:${timeZone}`,
    'END:VEVENT',
    ...event.overrides.flatMap((override) => [
      'BEGIN:VEVENT',
      ...body(event, override, uid),
      timeLine('RECURRENCE-ID', override.recurrenceId, timeZone),
      'END:VEVENT',
    ]),
  ];
}
