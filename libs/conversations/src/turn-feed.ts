import type { Keyring } from '@edgeai/crypto';
import { DomainError, hasCode } from '@edgeai/errors';
import type { Broker, Unsubscribe } from '@edgeai/messaging';
import type { UserId } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import { Inbox } from './inbox';
import { type NumberedEvent, StreamPosition } from './stream-position';
import type { Turn } from './turn';
import { type Notice, TurnChannel } from './turn-channel';
import type { Turns } from './turns';

/** After this long without progress a follower asks the store, since the channel may drop messages. */
const QUIET_MILLISECONDS = 2000;

/** A subscription to a turn's channel, which `follow` uses and ends. */
export interface Listening {
  channel: TurnChannel;
  inbox: Inbox<() => Notice>;
  /** Undefined when the broker was away. */
  stop: Unsubscribe | undefined;
}

/** A turn's events, from whichever process runs it to whichever gateway a client is on. */
export class TurnFeed {
  constructor(
    private readonly turns: Turns,
    private readonly broker: Broker,
    private readonly keyring: Keyring,
    private readonly logger: Logger,
  ) {}

  async channel(userId: UserId, turn: Turn): Promise<TurnChannel> {
    return new TurnChannel(this.broker, await this.keyring.keyOf(userId), userId, turn);
  }

  async listen(userId: UserId, turn: Turn): Promise<Listening> {
    const channel = await this.channel(userId, turn);
    const inbox = new Inbox<() => Notice>();
    return { channel, inbox, stop: await this.despiteOutage(channel.subscribe((open) => inbox.push(open))) };
  }

  /**
   * Every event up to `done` or `error`, `from` the id of the last one received or from a subscription that was made
   * before the turn was queued. Aborting stops the following, not the turn.
   */
  async *follow(
    userId: UserId,
    turn: Turn,
    signal: AbortSignal,
    from?: string | Listening,
  ): AsyncGenerator<NumberedEvent> {
    const isEarly = typeof from === 'object';
    const position = new StreamPosition(turn, isEarly ? undefined : from);
    const { channel, inbox, stop } = isEarly ? from : await this.listen(userId, turn);
    let current = turn;
    let checkAt = isEarly && stop ? Date.now() + QUIET_MILLISECONDS : 0;
    try {
      while (!signal.aborted) {
        let notices: Notice[];
        if (Date.now() >= checkAt) {
          // The store is read first: if it has the ending, the feed read after it is complete.
          current = current.ending ? current : ((await this.despiteOutage(this.turns.get(userId, turn.id))) ?? current);
          notices = (await this.despiteOutage(channel.replay(current))) ?? [];
          if (current.ending) notices.push({ round: current.round, ending: current.ending });
          else if (Date.now() > current.deadline + QUIET_MILLISECONDS) throw overdue();
          checkAt = Date.now() + QUIET_MILLISECONDS;
        } else {
          notices = (await inbox.take(Math.max(0, checkAt - Date.now()), signal)).map((open) => open());
        }
        for (const notice of notices.filter(({ round }) => round >= current.round)) {
          if ('ending' in notice) return yield* position.finish(notice.ending);
          const events = position.advance(notice);
          if (events.length > 0) checkAt = Date.now() + QUIET_MILLISECONDS;
          yield* events;
        }
      }
    } finally {
      stop?.();
    }
  }

  /** An accepted turn outlives an outage, so those who wait for it do too. */
  private async despiteOutage<Result>(operation: Promise<Result>): Promise<Result | undefined> {
    try {
      return await operation;
    } catch (error) {
      if (!hasCode(error, 'backend_unavailable')) throw error;
      this.logger.debug({ error }, 'following a turn through an outage');
      return undefined;
    }
  }
}

export function overdue(): DomainError {
  return new DomainError('deadline_exceeded', 'The answer did not arrive in time. The workers may be busy or down.');
}
