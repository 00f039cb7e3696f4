import type { UserKey } from '@edgeai/crypto';
import { type Broker, channelOf, type Unsubscribe } from '@edgeai/messaging';
import type { UserId } from '@edgeai/schemas';
import type { FeedEntry } from './stream-position';
import type { Ending, Turn } from './turn';

export type Notice = FeedEntry | { round: number; ending: Ending };

/** Longer than any pause between two tokens. After it, a client resumes from the store. */
const KEEP_MILLISECONDS = 10 * 60_000;

/** One turn's sealed channel on the broker. Progress is kept for late readers; the ending is in the store. */
export class TurnChannel {
  private readonly name: string;

  constructor(
    private readonly broker: Broker,
    private readonly key: UserKey,
    userId: UserId,
    { id, createdAt }: Turn,
  ) {
    // An idempotency key gives the same id again once its turn has been deleted.
    this.name = channelOf(userId, `turn:${id}:${createdAt}`);
  }

  append(entry: FeedEntry): Promise<void> {
    return this.broker.append(this.name, this.seal(entry), KEEP_MILLISECONDS);
  }

  async announce({ round, ending }: Turn): Promise<void> {
    if (ending) await this.broker.publish(this.name, this.seal({ round, ending }));
  }

  /** The listener gets a function that opens the notice, so that a bad one fails its reader and not the broker. */
  subscribe(listener: (open: () => Notice) => void): Promise<Unsubscribe> {
    return this.broker.subscribe(this.name, (message) => listener(() => this.open(message)));
  }

  /** The entries of the run that counts: the one that ended the turn, or else the newest of this round. */
  async replay({ round, ending }: Turn): Promise<FeedEntry[]> {
    const all = (await this.broker.replay(this.name)).map((message) => this.open(message) as FeedEntry);
    const entries = all.filter((entry) => entry.round === round);
    const newest = entries.reduce((latest, { run }) => Math.max(latest, run), 0);
    const { run = newest, events = Infinity } = ending?.transcript ?? {};
    return entries.filter((entry) => entry.run === run && entry.sequence <= events);
  }

  private seal(notice: Notice): string {
    return this.key.sealMessage([this.name], notice);
  }

  private open(message: string): Notice {
    return this.key.openMessage([this.name], message) as Notice;
  }
}
