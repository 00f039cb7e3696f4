import { type Collection, type Store, SYSTEM_USER } from '@edgeai/store';
import type { UpkeepReport } from './report';

export const upkeepActions = ['learned', 'summarised', 'promoted', 'expired', 'reconciled', 'failed'] as const;

export interface Totals {
  done: Omit<UpkeepReport, 'users'>;
  /** Of a run over all users in which none failed. */
  lastSuccess?: { at: number; tookMs: number };
}

const ID = 'totals';
const BLANK: Totals = { done: { learned: 0, summarised: 0, promoted: 0, expired: 0, reconciled: 0, failed: 0 } };

/** The sum of all reports, in whichever process each run took place. */
export class UpkeepTotals {
  private readonly collection: Collection<Totals, never>;

  constructor(store: Store) {
    this.collection = store.collection({ name: 'upkeepTotals', keys: {}, indexes: [] });
  }

  async read(): Promise<Totals> {
    return (await this.collection.get(SYSTEM_USER, ID))?.document ?? BLANK;
  }

  async add(report: UpkeepReport, success?: Totals['lastSuccess']): Promise<void> {
    if (!success && upkeepActions.every((action) => report[action] === 0)) return;
    const plus = (totals: Totals): Totals => {
      const done = { ...totals.done };
      for (const action of upkeepActions) done[action] += report[action];
      return { done, lastSuccess: success ?? totals.lastSuccess };
    };
    for (;;) {
      if (await this.collection.update(SYSTEM_USER, ID, plus)) return;
      if (await this.collection.insert(SYSTEM_USER, ID, plus(BLANK))) return;
    }
  }
}
