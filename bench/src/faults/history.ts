import type { Audit } from '../batches/batch-driver';

export const shelves = ['journal', 'connections', 'events', 'documents', 'knowledge'] as const;
export type Shelf = (typeof shelves)[number];

/** One attempt at one request, as its client saw it end. */
export interface Exchange {
  request: string;
  ms: number;
  ending:
    | { kind: 'answer' }
    | { kind: 'error'; status: number; code: string | undefined; detail: string | undefined }
    | { kind: 'cut'; gatewayDied: boolean }
    | { kind: 'silence' };
}

/** What a client may conclude from its answers about the one record that has `marker` in it. */
export interface Claim {
  shelf: Shelf;
  marker: string;
  /** Text that the record must have, or null if it was deleted. */
  holds: string | null;
  /** What it would have if its action were carried out once more. */
  ifRepeated?: string;
  /** False when the client never learned whether its write happened. */
  acknowledged: boolean;
}

export interface StreamedAnswer {
  marker: string;
  /** What the tokens and resets added up to, over all connections. */
  shown: string;
  reply: string;
  /** Undefined for a real model, whose words nobody knows. */
  wasGenerated: boolean | undefined;
}

/** All that the clients saw in one round of faults, and what was there afterwards. */
export interface History {
  exchanges: Exchange[];
  claims: Claim[];
  answers: StreamedAnswer[];
  /** Answers that no correct server gives, such as a 404 for a record that it has just created. */
  surprises: string[];
  /** Waits for recovery that ran out. */
  stalls: string[];
  records: { shelf: Shelf; id: string; text: string }[];
  /** For each marker that was searched for, the ids of the hits. */
  hits: Record<string, string[]>;
  batch: Audit | undefined;
}

export function emptyHistory(): History {
  return { exchanges: [], claims: [], answers: [], surprises: [], stalls: [], records: [], hits: {}, batch: undefined };
}
