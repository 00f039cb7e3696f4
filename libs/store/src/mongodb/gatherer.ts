import { bounded } from './mongodb-errors';

/** With one, everything would wait behind a slow trip. With more, little would gather. */
const MOST_TRIPS = 2;
const MOST_ITEMS = 100;

interface Waiting<Item, Result> {
  item: Item;
  resolve: (result: Result) => void;
  reject: (error: unknown) => void;
}

/** Gives the result for the item at a place of the list that was sent, or throws its error. */
export type Results<Result> = (at: number) => Result;

/**
 * Sends the operations that come in one turn of the event loop, or while others are under way, in one round trip.
 * A trip costs both ends far more than an operation does.
 */
export class Gatherer<Item, Result> {
  private readonly waiting = new Set<Waiting<Item, Result>>();
  private trips = 0;
  private isDue = false;

  constructor(
    private readonly timeoutMs: number,
    private readonly send: (items: Item[]) => Promise<Results<Result>>,
  ) {}

  async add(item: Item): Promise<Result> {
    let entry!: Waiting<Item, Result>;
    const result = new Promise<Result>((resolve, reject) => (entry = { item, resolve, reject }));
    this.waiting.add(entry);
    this.schedule();
    try {
      return await bounded(this.timeoutMs, result);
    } finally {
      // What has timed out while it waited is not sent behind its caller's back.
      this.waiting.delete(entry);
    }
  }

  private schedule(): void {
    if (this.isDue || this.trips >= MOST_TRIPS || this.waiting.size === 0) return;
    this.isDue = true;
    setImmediate(() => void this.travel());
  }

  private async travel(): Promise<void> {
    const entries: Waiting<Item, Result>[] = [];
    for (const entry of this.waiting) {
      this.waiting.delete(entry);
      if (entries.push(entry) === MOST_ITEMS) break;
    }
    this.isDue = false;
    if (entries.length === 0) return;
    this.trips++;
    this.schedule();
    const sent = bounded(this.timeoutMs, this.send(entries.map(({ item }) => item)));
    entries.forEach(({ resolve, reject }, at) => void sent.then((results) => results(at)).then(resolve, reject));
    await Promise.allSettled([sent]);
    this.trips--;
    this.schedule();
  }
}
