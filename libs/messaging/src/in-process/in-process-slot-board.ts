import type { Unsubscribe } from '../broker';
import { type Claim, type Holding, SlotBoard } from '../slot-board';

export class InProcessSlotBoard extends SlotBoard {
  private readonly entries = new Map<string, { holding: Holding; expiresAt: number }>();
  private readonly listeners = new Set<(holding: Holding) => void>();

  async post(posted: Holding, claims: readonly Claim[]): Promise<Holding[]> {
    this.entries.delete(posted.holder);
    const holding = { ...posted, leases: { ...posted.leases } };
    const others = this.live();
    const taken = new Map<string, number>();
    const take = (node: string): void => void taken.set(node, (taken.get(node) ?? 0) + 1);
    for (const { leases } of [...others, holding]) Object.values(leases).forEach(take);
    for (const { id, node, slots } of claims) {
      if ((taken.get(node) ?? 0) >= slots) continue;
      take(node);
      holding.leases[id] = node;
    }
    this.entries.set(holding.holder, { holding, expiresAt: Date.now() + holding.expiresInMs });
    for (const listener of this.listeners) listener(holding);
    return [...others, holding];
  }

  async read(): Promise<Holding[]> {
    return this.live();
  }

  async watch(listener: (holding: Holding) => void): Promise<Unsubscribe> {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private live(): Holding[] {
    const now = Date.now();
    for (const [holder, { expiresAt }] of this.entries) if (expiresAt <= now) this.entries.delete(holder);
    return [...this.entries.values()].map(({ holding, expiresAt }) => ({ ...holding, expiresInMs: expiresAt - now }));
  }
}
