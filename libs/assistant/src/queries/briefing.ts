import { readPeriod } from '@edgeai/dates';
import { dueAt, upcomingBirthdays } from '@edgeai/people';
import { dateContext, type Handled, type Scene } from '../scene';
import { bulleted, eventLine } from '../wording/lists';
import { formatted } from '../wording/times';
import { birthdayLine } from './birthdays';
import { reconnectLine } from './reconnect';

const BIRTHDAY_DAYS = 7;
/** Someone without a cadence is not suggested while the last contact is newer than this. */
const RECENT_DAYS = 14;

export async function briefing(scene: Scene): Promise<Handled> {
  const { calendar, connections, userId, now } = scene;
  const asked = readPeriod(scene.request, dateContext(scene));
  const isOtherDay = asked.status === 'found' && asked.value.from > now.endOf('day');
  const today = (isOtherDay ? asked.value.from : now).startOf('day');
  const [events, birthdays, stale] = await Promise.all([
    calendar.occurrences(userId, { from: today, to: today.plus({ days: 1 }), zone: now.zoneName, limit: 50 }),
    upcomingBirthdays(connections, userId, { from: today, to: today.plus({ days: BIRTHDAY_DAYS }) }, 10),
    connections.toReconnect(userId, now.toMillis(), 3),
  ]);
  const recently = now.minus({ days: RECENT_DAYS }).toMillis();
  const people = stale.filter(
    (one) => dueAt(one) !== null || one.lastContactAt === null || Date.parse(one.lastContactAt) < recently,
  );
  const section = (heading: string, lines: string[]): string[] =>
    lines.length === 0 ? [] : [bulleted(heading, lines)];
  const reply = [
    `${isOtherDay ? 'Here is' : 'Today is'} ${formatted(today, 'cccc d LLLL')}.${events.length === 0 ? ' Your calendar is clear.' : ''}`,
    ...section(
      'On your calendar:',
      events.map((event) => eventLine(event, scene)),
    ),
    ...section(
      'Birthdays:',
      birthdays.map((birthday) => birthdayLine(birthday, scene)),
    ),
    ...section(
      'Get in touch with:',
      people.map((connection) => reconnectLine(connection, scene)),
    ),
  ].join('\n');
  return { reply, data: [...events, ...birthdays.map(({ connection }) => connection), ...people] };
}
