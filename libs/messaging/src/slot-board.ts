import { z } from 'zod';
import type { Unsubscribe } from './broker';

export const holdingSchema = z.object({
  holder: z.string(),
  /** Rises with each of the holder's postings, since a notice and a reading can overtake each other. */
  revision: z.int(),
  /** The node of each lease, by the lease's id. */
  leases: z.record(z.string(), z.string()),
  /** Opaque, and stored unsealed. */
  note: z.string(),
  expiresInMs: z.number(),
});
export type Holding = z.infer<typeof holdingSchema>;

export interface Claim {
  id: string;
  node: string;
  slots: number;
}

/** The port for leasing the slots of nodes. Each holder has one entry, which lapses unless it is posted again. */
export abstract class SlotBoard {
  /**
   * In one step, replaces the holder's entry and adds each claim whose node has fewer leases than slots. Gives every
   * entry. The posted leases are taken on trust: that renews them, and restores them to a board that was emptied.
   */
  abstract post(holding: Holding, claims: readonly Claim[]): Promise<Holding[]>;
  abstract read(): Promise<Holding[]>;
  /** Hears each posting as it was stored, at most once. */
  abstract watch(listener: (holding: Holding) => void): Promise<Unsubscribe>;
}
