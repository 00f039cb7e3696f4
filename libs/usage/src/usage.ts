import { intentTypeSchema } from '@edgeai/schemas';
import { type Collection, type Store, SYSTEM_USER } from '@edgeai/store';
import { addTo, emptyTally, HOUR_MILLISECONDS, NOTHING_SPENT, percentile, type Tally } from './tally';
import { KEPT_HOURS, type UsageQuery, type UsageReport } from './usage-report';

/** Enough to know a write again that timed out, while other workers went on writing. */
const REMEMBERED_ADDITIONS = 100;

/** What one process has counted in one hour since it last wrote. Adding it twice counts it once. */
export interface Addition {
  id: string;
  /** Since the epoch. */
  hour: number;
  tally: Tally;
}

interface Hour extends Tally {
  hour: number;
  additions: string[];
}

/** The turns of all users, as one small record an hour that belongs to nobody. */
export class Usage {
  private readonly collection: Collection<Hour, 'hour'>;

  constructor(store: Store) {
    this.collection = store.collection({
      name: 'usage',
      keys: { hour: { kind: 'number', of: ({ hour }) => hour } },
      indexes: [{ keys: ['hour'] }],
      expiresAt: ({ hour }) => (hour + 1 + KEPT_HOURS) * HOUR_MILLISECONDS,
    });
  }

  async add({ id, hour, tally }: Addition): Promise<void> {
    const plus = (stored: Hour): Hour | undefined =>
      stored.additions.includes(id)
        ? undefined
        : { ...addTo(stored, tally), hour, additions: [...stored.additions, id].slice(-REMEMBERED_ADDITIONS) };
    while (!(await this.collection.update(SYSTEM_USER, String(hour), plus))) {
      if (await this.collection.insert(SYSTEM_USER, String(hour), { ...tally, hour, additions: [id] })) return;
    }
  }

  async report({ hours }: UsageQuery): Promise<UsageReport> {
    const first = Math.floor(Date.now() / HOUR_MILLISECONDS) - hours + 1;
    const query = { where: { hour: { gte: first, lt: first + hours } }, orderBy: 'hour', limit: hours } as const;
    const { items } = await this.collection.find(SYSTEM_USER, query);
    const tallies = new Map<number, Tally>(items.map(({ document }) => [document.hour, document]));
    const { byIntent } = [...tallies.values()].reduce(addTo, emptyTally());
    return {
      byIntent: intentTypeSchema.options.map((intent) => ({ intent, ...(byIntent[intent] ?? NOTHING_SPENT) })),
      series: Array.from({ length: hours }, (_, offset) => {
        const tally = tallies.get(first + offset) ?? emptyTally();
        const at = new Date((first + offset) * HOUR_MILLISECONDS).toISOString();
        return { at, messages: tally.messages, p50Ms: percentile(tally, 0.5), p95Ms: percentile(tally, 0.95) };
      }),
    };
  }
}
