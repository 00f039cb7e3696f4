/** What one run did. Two runs at once each count only their own writes. */
export interface UpkeepReport {
  users: number;
  /** Statements found in conversations that no worker had got to. */
  learned: number;
  summarised: number;
  promoted: number;
  /** Facts that have expired since the last run. */
  expired: number;
  /** Facts made stale because a later one contradicted them. */
  reconciled: number;
  /** Users whose upkeep ended in an error. */
  failed: number;
}

export function emptyReport(): UpkeepReport {
  return { users: 0, learned: 0, summarised: 0, promoted: 0, expired: 0, reconciled: 0, failed: 0 };
}
