import type { Priority } from '@edgeai/messaging';
import type { Offer } from './note';

export interface SlotRequest {
  priority: Priority;
  user: string;
  /** In its canonical spelling. */
  model: string;
  affinity?: string;
  /** When the call first asked. It keeps its place in the line when it has to ask again. */
  since: number;
  /** Of a lower class, and slow to read. */
  longPrompt: boolean;
  /** Nodes that have failed it. */
  avoid: readonly string[];
}

export interface Lease {
  node: string;
  /** Fires when the slot is needed for an interactive call. */
  preempted: AbortSignal;
  /** See `SlotHistory.tenancyOf`. */
  tenancy: number;
  setPhase: (phase: 'reading' | 'generating') => void;
  release: () => void;
}

/** What the scheduler needs to know of the nodes. */
export interface OfferSource {
  /** Equal for requests that get the same offers. */
  keyOf(request: SlotRequest): string;
  /** The nodes that may take the request now, or the error that it should fail with instead of waiting. */
  offersFor(request: SlotRequest): Offer[] | Error;
}
