import type { Priority } from '@edgeai/messaging';
import type { NodeReport } from '@edgeai/schemas';
import type { PoolNode } from '../nodes/pool-node';
import type { Run } from '../scheduling/note';

export function byPriority(count: (priority: Priority) => number): Record<Priority, number> {
  return { interactive: count('interactive'), background: count('background'), batch: count('batch') };
}

export function nodeReport({ id, placement, backend, inventory, isUp }: PoolNode, runs: readonly Run[]): NodeReport {
  return {
    node: id,
    pool: placement.pool,
    mode: backend.mode,
    state: isUp ? 'up' : 'down',
    detail: inventory.fault,
    slots: placement.slots,
    running: byPriority((priority) => runs.filter((run) => run.node === id && run.priority === priority).length),
    installed: inventory.installed,
    loaded: inventory.loaded,
  };
}
