import { inZone } from '@edgeai/calendar';
import type { Connection } from '@edgeai/people';
import type { Handled, Scene } from '../scene';
import { counted, numbered } from '../wording/lists';
import { relativeDayText } from '../wording/times';
import { categoryMeant } from './people-list';

const STALEST = 10;

export function reconnectLine({ name, lastContactAt, cadenceDays }: Connection, scene: Scene): string {
  const last =
    lastContactAt === null
      ? 'no contact logged'
      : `last contact ${relativeDayText(inZone(lastContactAt, 'UTC'), scene)}`;
  return `${name} (${last}${cadenceDays === null ? '' : `; you aim for every ${counted(cadenceDays, 'day')}`})`;
}

export async function reconnect(scene: Scene): Promise<Handled> {
  const { connections, userId, now, request } = scene;
  const group = /\b(?:which|what|any) (?:of my )?(?:old )?(\p{L}+)/iu.exec(request)?.[1];
  const category = group === undefined ? undefined : await categoryMeant(scene, [group.toLowerCase()]);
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
