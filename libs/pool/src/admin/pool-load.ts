import type { Priority } from '@edgeai/messaging';
import type { NodeRegistry } from '../nodes/node-registry';
import type { Scheduler } from '../scheduling/scheduler';
import { byPriority, nodeReport } from './node-report';

export interface PoolLoad {
  /** Every configured pool, even one without a node. `running` counts the calls of all workers. */
  pools: { name: string; up: number; down: number; slots: number; running: Record<Priority, number> }[];
  /** From here on, of this worker alone. */
  waiting: Record<Priority, number>;
  longestWaitMs: Record<Priority, number>;
  preemptions: number;
}

/** What this worker knows already. It asks no node and no other worker, so the nodes are as it last probed them. */
export function poolLoad(registry: NodeRegistry, { runs, queued, preemptions }: Scheduler): PoolLoad {
  const reports = registry.nodes.map((node) => nodeReport(node, runs));
  const names = new Set([...registry.pools.map(({ name }) => name), ...reports.map(({ pool }) => pool)]);
  const arrivals = (priority: Priority): number[] =>
    queued.filter((request) => request.priority === priority).map(({ since }) => since);
  const now = Date.now();
  return {
    pools: [...names].map((name) => {
      const nodes = reports.filter(({ pool }) => pool === name);
      const up = nodes.filter(({ state }) => state === 'up');
      return {
        name,
        up: up.length,
        down: nodes.length - up.length,
        slots: up.reduce((sum, { slots }) => sum + slots, 0),
        running: byPriority((priority) => nodes.reduce((sum, { running }) => sum + running[priority], 0)),
      };
    }),
    waiting: byPriority((priority) => arrivals(priority).length),
    longestWaitMs: byPriority((priority) => arrivals(priority).reduce((most, since) => Math.max(most, now - since), 0)),
    preemptions,
  };
}
