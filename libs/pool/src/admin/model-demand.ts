import { catalogue, laneOf } from '@edgeai/messaging';
import type { Demand, QueueList } from '@edgeai/schemas';
import { byPriority } from './node-report';

/** The model calls that wait or run. */
export function modelDemand({ items }: QueueList): Demand {
  const { interactive, background, batch } = byPriority((priority) => {
    const lane = items.find(({ queue }) => queue === laneOf(catalogue['model.chat'], priority));
    return lane ? lane.waiting + lane.active : 0;
  });
  return { interactive, background, batch, foreground: interactive + batch, total: interactive + background + batch };
}
