import { inZone } from '@edgeai/calendar';
import { readPeriod } from '@edgeai/dates';
import type { Connection } from '@edgeai/people';
import { dateContext, type Handled, type Scene } from '../scene';
import { counted, numbered } from '../wording/lists';
import { dayText, relativeDayText } from '../wording/times';
import { categoryMeant } from './people-list';

const STALEST = 10;

export function reconnectLine({ name, lastContactAt, cadenceDays }: Connection, scene: Scene): string {
  const last =
    lastContactAt === null
      ? 'no contact logged'
      : `last contact ${relativeDayText(inZone(lastContactAt, 'UTC'), scene)}`;
  return `${name} (${last}${cadenceDays === null ? '' : `; you aim for every ${counted(cadenceDays, 'day')}`})`;
}

const SILENCE =
  /\b(?:in|for) (?:the (?:last|past) |over |more than |at least )?(?:an? )?(\S+ )?(day|week|month|year)s?\b/i;

/** "Who did I talk to last week?", as far as each connection's last contact can tell. */
export async function recentContacts(scene: Scene): Promise<Handled> {
  const { connections, userId, now } = scene;
  const reading = readPeriod(scene.request, dateContext(scene, 'past'));
  const period = reading.status === 'found' ? reading.value : undefined;
  const range = { from: period?.from.toMillis(), to: (period?.to ?? now.endOf('day')).toMillis() };
  const data = await connections.lastContacted(userId, range, STALEST, true);
  const when = period ? ` ${period.label}` : '';
  if (data.length === 0) return { reply: `I have no last contact with anyone${when}.`, data };
  return {
    reply: numbered(
      `Your latest contacts${when}:`,
      data.map((one) => reconnectLine(one, scene)),
    ),
    data,
  };
}

/** "Who haven't I talked to in three months?", or "this year". */
async function silentFor(scene: Scene, category: string | undefined): Promise<Handled | undefined> {
  const [, count = '1 ', unit] = SILENCE.exec(scene.request) ?? [];
  if (unit === undefined && !/\bnot\b|n'?t\b/i.test(scene.request)) return undefined;
  const reading = readPeriod(unit === undefined ? scene.request : `last ${count}${unit}s`, dateContext(scene, 'past'));
  if (reading.status !== 'found') return undefined;
  const { from } = reading.value;
  const data = await scene.connections.lastContacted(scene.userId, { to: from.toMillis(), category }, STALEST, false);
  const since = dayText(from, scene);
  if (data.length === 0) return { reply: `No logged contact is older than ${since}.`, data };
  return {
    reply: numbered(
      `No contact since before ${since}:`,
      data.map((one) => reconnectLine(one, scene)),
    ),
    data,
  };
}

export async function reconnect(scene: Scene): Promise<Handled> {
  const { connections, userId, now, request } = scene;
  const group = /\b(?:which|what|any) (?:of my )?(?:old )?(\p{L}+)/iu.exec(request)?.[1];
  const category = group === undefined ? undefined : await categoryMeant(scene, [group.toLowerCase()]);
  const silent = await silentFor(scene, category);
  if (silent) return silent;
  const data = await connections.toReconnect(userId, now.toMillis(), STALEST, category);
  const [first] = data;
  if (!first) {
    const hasAny = (await connections.count(userId)) > 0;
    return {
      reply: hasAny
        ? 'You are up to date with everyone.'
        : 'You have no connections yet. Try "add connection Maya Chen".',
      data,
    };
  }
  const reply = numbered(
    'Get in touch with:',
    data.map((connection) => reconnectLine(connection, scene)),
  );
  return { reply, data, focus: { personId: first.id } };
}
