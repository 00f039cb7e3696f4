import { LRUCache } from 'lru-cache';
import type { Note, Run } from './note';

const REMEMBERED = 50_000;

/** What a worker has learned from the notes of all workers, its own included. */
export class SlotHistory {
  private readonly homes = new LRUCache<string, { node: string; at: number }>({ max: REMEMBERED });
  private readonly served = new LRUCache<string, number>({ max: REMEMBERED });
  private readonly finished = new LRUCache<string, number>({ max: REMEMBERED });
  private readonly nodes = new LRUCache<string, { at: number; tenant: string; tenancy: number }>({ max: REMEMBERED });

  observe({ runs, finishedAt }: Pick<Note, 'runs' | 'finishedAt'>): void {
    for (const { node, affinity, priority, user, startedAt: at } of runs) {
      const tenant = `${priority} ${user}`;
      if (affinity !== undefined && at >= (this.homes.get(affinity)?.at ?? 0)) this.homes.set(affinity, { node, at });
      this.served.set(tenant, Math.max(at, this.served.get(tenant) ?? 0));
      const last = this.nodes.get(node);
      if (at >= (last?.at ?? 0))
        this.nodes.set(node, { at, tenant, tenancy: last?.tenant === tenant ? last.tenancy : at });
    }
    for (const [work, at] of Object.entries(finishedAt))
      this.finished.set(work, Math.max(at, this.finished.get(work) ?? 0));
  }

  homeOf(affinity: string | undefined): string | undefined {
    return affinity === undefined ? undefined : this.homes.get(affinity)?.node;
  }

  servedAt({ priority, user }: Pick<Run, 'priority' | 'user'>): number {
    return this.served.get(`${priority} ${user}`) ?? 0;
  }

  finishedAt(work: Pick<Run, 'priority' | 'model'>): number {
    return this.finished.get(kindOf(work)) ?? 0;
  }

  usedAt(node: string): number {
    return this.nodes.get(node)?.at ?? 0;
  }

  /** Stays the same for as long as the node serves only one user in one class. */
  tenancyOf(node: string): number {
    return this.nodes.get(node)?.tenancy ?? 0;
  }
}

export function kindOf({ priority, model }: Pick<Run, 'priority' | 'model'>): string {
  return `${priority} ${model}`;
}
