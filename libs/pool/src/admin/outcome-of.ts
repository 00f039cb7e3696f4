import { DomainError } from '@edgeai/errors';
import type { NodeOutcome } from '@edgeai/schemas';
import type { PoolNode } from '../nodes/pool-node';

/** Runs work on one node, whose failure must not stop the others. The work may give a reason why it was skipped. */
export async function outcomeOf(
  node: PoolNode,
  cancelled: AbortSignal,
  work: (signal: AbortSignal) => Promise<string | undefined>,
): Promise<NodeOutcome> {
  if (!node.isUp) return { node: node.id, status: 'failed', detail: node.excuse() };
  try {
    const detail = await node.whileAlive([cancelled], work);
    await node.probeAfresh();
    return { node: node.id, status: detail === undefined ? 'done' : 'skipped', detail };
  } catch (error) {
    cancelled.throwIfAborted();
    if (!(error instanceof DomainError)) throw error;
    return { node: node.id, status: 'failed', detail: error.message };
  }
}
