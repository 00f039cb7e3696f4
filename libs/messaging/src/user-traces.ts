import type { UserId } from '@edgeai/schemas';
import type { Broker } from './broker';
import { catalogue } from './catalogue';
import { openingOfJobs } from './envelope';
import { lanesOf } from './lanes';

/** A channel that keeps a user's messages must be named by this, or erasing the user would miss it. */
export function channelOf(userId: UserId, name: string): string {
  return `user:${JSON.stringify(userId)}:${name}`;
}

export function requestCounterOf(userId: UserId): string {
  return `requests:${userId}`;
}

/** Removes all that the broker keeps of a user, apart from jobs that are running. */
export async function dropUserTraces(broker: Broker, userId: UserId): Promise<void> {
  for (const lane of lanesOf(catalogue)) await broker.withdrawAll(lane, openingOfJobs(userId));
  await broker.dropChannels(channelOf(userId, ''));
  await broker.dropCounter(requestCounterOf(userId));
}
