import { inZone } from '@edgeai/calendar';
import type { Connection } from '@edgeai/people';
import type { DateTime } from 'luxon';
import type { Handled, Scene } from '../scene';

const STALEST = 10;

function lastContact({ lastContactAt }: Connection, now: DateTime<true>): string {
  if (lastContactAt === null) return 'no contact logged';
  const then = inZone(lastContactAt, now.zoneName).startOf('day');
  const days = Math.round(now.startOf('day').diff(then, 'days').days);
  if (days < 0) return `next contact on ${then.toISODate()}`;
  return `last contact ${['today', 'yesterday'][days] ?? `${days} days ago`}`;
}

export async function reconnect({ connections, userId, now }: Scene): Promise<Handled> {
  const data = await connections.stalest(userId, STALEST);
  if (data.length === 0) return { reply: 'You have no connections yet. Try "add connection Maya Chen".', data };
  const lines = data.map((connection, index) => `${index + 1}. ${connection.name} (${lastContact(connection, now)})`);
  return { reply: ['You have gone longest without contacting:', ...lines].join('\n'), data };
}
