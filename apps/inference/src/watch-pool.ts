import type { Pool } from '@edgeai/pool';
import { priorityNames } from '@edgeai/schemas';
import type { Metrics } from '@edgeai/telemetry';

export function watchPool(metrics: Metrics, workerPool: Pool): void {
  metrics.watch(
    () => workerPool.load(),
    [
      {
        type: 'gauge',
        name: 'edgeai_pool_nodes',
        help: 'Nodes, as this worker last probed them.',
        labelNames: ['pool', 'state'],
        samples: ({ pools }) =>
          pools.flatMap(({ name: pool, up, down }) => [
            [{ pool, state: 'up' }, up],
            [{ pool, state: 'down' }, down],
          ]),
      },
      {
        type: 'gauge',
        name: 'edgeai_pool_slots',
        help: 'Slots of the nodes that are up.',
        labelNames: ['pool'],
        samples: ({ pools }) => pools.map(({ name: pool, slots }) => [{ pool }, slots]),
      },
      {
        type: 'gauge',
        name: 'edgeai_pool_busy_slots',
        help: 'Slots that any worker holds.',
        labelNames: ['pool', 'priority'],
        samples: ({ pools }) =>
          pools.flatMap(({ name: pool, running }) =>
            priorityNames.map((priority) => [{ pool, priority }, running[priority]]),
          ),
      },
      {
        type: 'gauge',
        name: 'edgeai_pool_waiting_calls',
        help: 'Calls that this worker holds until there is a slot.',
        labelNames: ['priority'],
        samples: ({ waiting }) => priorityNames.map((priority) => [{ priority }, waiting[priority]]),
      },
      {
        type: 'gauge',
        name: 'edgeai_pool_oldest_wait_seconds',
        help: 'How long the oldest of those calls has been here.',
        labelNames: ['priority'],
        samples: ({ longestWaitMs }) => priorityNames.map((priority) => [{ priority }, longestWaitMs[priority] / 1000]),
      },
      {
        type: 'counter',
        name: 'edgeai_pool_preemptions_total',
        help: "This worker's calls that gave their slot up to an interactive one.",
        samples: ({ preemptions }) => [[{}, preemptions]],
      },
    ],
  );
}
