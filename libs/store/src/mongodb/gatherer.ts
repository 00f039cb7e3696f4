import { hasCode } from '@edgeai/errors';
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
  private readonly waiting: Waiting<Item, Result>[] = [];
  private trips = 0;
  private isDue = false;

  constructor(
    private readonly timeoutMs: number,
    private readonly send: (items: Item[]) => Promise<Results<Result>>,
  ) {}

  /** The time limit is on each trip and not on the wait for one, so that a burst does not pass for an outage. */
  add(item: Item): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ item, resolve, reject });
      this.schedule();
    });
  }

  private schedule(): void {
    if (this.isDue || this.trips >= MOST_TRIPS || this.waiting.length === 0) return;
    this.isDue = true;
    setImmediate(() => void this.travel());
  }

  private async travel(): Promise<void> {
    const entries = this.waiting.splice(0, MOST_ITEMS);
    this.isDue = false;
    if (entries.length === 0) return;
    this.trips++;
    this.schedule();
    const sent = bounded(this.timeoutMs, this.send(entries.map(({ item }) => item)));
    entries.forEach(({ resolve, reject }, at) => void sent.then((results) => results(at)).then(resolve, reject));
    const [trip] = await Promise.allSettled([sent]);
    // Those behind it would otherwise each wait out a time limit of their own.
    if (trip.status === 'rejected' && hasCode(trip.reason, 'backend_unavailable')) {
      for (const { reject } of this.waiting.splice(0)) reject(trip.reason);
    }
    this.trips--;
    this.schedule();
  }
}
