import { type EventFields, inZone } from '@edgeai/calendar';
import type { DateTime } from 'luxon';
import type { Scene } from '../scene';

type Setting = Pick<Scene, 'now' | 'profile'>;

/** Luxon has the names for `en` in tables. For any other locale it asks Intl, which is far slower. */
export function formatted(time: DateTime, format: string): string {
  return time.toFormat(format, { locale: 'en' });
}

/** "Fri 13 March", with the year when it is not this one. */
export function dayText(day: DateTime, { now }: Setting): string {
  return formatted(day, day.year === now.year ? 'ccc d LLLL' : 'ccc d LLLL yyyy');
}

export function clockText(time: DateTime, { profile }: Setting): string {
  return formatted(time, /^en-(US|CA|AU)$/i.test(profile.locale ?? '') ? 'h:mm a' : 'HH:mm').toLowerCase();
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
  return end.hasSame(start, 'day')
    ? `${opening}–${clockText(end, setting)}`
    : `${opening} to ${dayText(end, setting)}, ${clockText(end, setting)}`;
}

/** Calendar days from now, in the user's zone. Negative for the past. */
export function daysFromNow(time: DateTime, { now }: Setting): number {
  return Math.round(time.setZone(now.zone).startOf('day').diff(now.startOf('day'), 'days').days);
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
