import { DAY, type EventFields, inZone, toWall } from '@edgeai/calendar';
import { type DateTime, Info } from 'luxon';
import type { Scene } from '../scene';

type Setting = Pick<Scene, 'now' | 'profile'>;

/** Luxon has the names for `en` in tables. For any other locale it asks Intl, which is far slower. */
export function formatted(time: DateTime, format: string): string {
  return time.toFormat(format, { locale: 'en' });
}

// A list has two times on each line, so these are put together without a format.
const WEEKDAYS = Info.weekdays('short', { locale: 'en' });
const MONTHS = Info.months('long', { locale: 'en' });

/** "Fri 13 March", with the year when it is not this one. */
export function dayText({ weekday, day, month, year }: DateTime, { now }: Setting): string {
  const text = `${WEEKDAYS[weekday - 1]} ${day} ${MONTHS[month - 1]}`;
  return year === now.year ? text : `${text} ${String(year).padStart(4, '0')}`;
}

export function clockText({ hour, minute }: DateTime, { profile }: Setting): string {
  const minutes = String(minute).padStart(2, '0');
  return /^en-(US|CA|AU)$/i.test(profile.locale ?? '')
    ? `${hour % 12 || 12}:${minutes} ${hour < 12 ? 'am' : 'pm'}`
    : `${String(hour).padStart(2, '0')}:${minutes}`;
}

/** An event's day and time, in the user's zone. `withEnd` also gives a timed event's end. */
export function whenText(
  event: Pick<EventFields, 'start' | 'allDay'> & { end?: string },
  setting: Setting,
  withEnd = false,
): string {
  const [start, end] = [event.start, event.end ?? event.start].map((moment) => inZone(moment, setting.now.zoneName));
  if (!start || !end) return '';
  const day = dayText(start, setting);
  if (event.allDay)
    return end > start.plus({ days: 1 }) ? `${day} to ${dayText(end.minus({ days: 1 }), setting)}` : day;
  const opening = `${day}, ${clockText(start, setting)}`;
  if (!withEnd || end <= start) return opening;
  const lastDay = dayText(end, setting);
  return lastDay === day
    ? `${opening}–${clockText(end, setting)}`
    : `${opening} to ${lastDay}, ${clockText(end, setting)}`;
}

/** Calendar days from now, in the user's zone. Negative for the past. */
export function daysFromNow(time: DateTime, { now }: Setting): number {
  const dayOf = (instant: number): number => Math.floor(toWall(instant, now.zoneName) / DAY);
  return dayOf(time.toMillis()) - dayOf(now.toMillis());
}

export function relativeDayText(time: DateTime, setting: Setting): string {
  const days = daysFromNow(time, setting);
  if (Math.abs(days) <= 1) return ['yesterday', 'today', 'tomorrow'][days + 1] ?? '';
  return days < 0 ? `${-days} days ago` : `in ${days} days`;
}

export function birthdayText(birthday: string): string {
  const hasYear = !birthday.startsWith('-');
  return formatted(
    inZone(hasYear ? birthday : birthday.replace('-', '2000'), 'UTC'),
    hasYear ? 'd LLLL yyyy' : 'd LLLL',
  );
}
