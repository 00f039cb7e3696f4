import { isDeepStrictEqual } from 'node:util';
import { DomainError, notFound } from '@edgeai/errors';
import type { Caller, UserId } from '@edgeai/schemas';
import { v7 as timeOrderedId } from 'uuid';
import type { Command } from './command';
import type { Conversations } from './conversations';
import type { NumberedEvent } from './stream-position';
import { extendTranscript } from './transcript';
import type { Transcript, Turn } from './turn';
import type { Listening, TurnFeed } from './turn-feed';
import { type Extras, optionsOf, type TurnOptions } from './turn-options';
import type { TurnQueue } from './turn-queue';
import type { Turns } from './turns';

/** As far back as a correction such as "make that 35" can reach. */
const CONTEXT_TURNS = 8;

export interface AcceptedTurn {
  turn: Turn;
  /** An earlier request with the same idempotency key started it. */
  replayed: boolean;
  /** As `TurnFeed.follow`. It holds a subscription until it has been read. */
  follow: (signal: AbortSignal) => AsyncGenerator<NumberedEvent>;
}

/** The gateway's side of a turn: accepts it, once for each idempotency key, and stops it. */
export class TurnIntake {
  constructor(
    private readonly turns: Turns,
    private readonly conversations: Conversations,
    private readonly feed: TurnFeed,
    private readonly queue: TurnQueue,
    private readonly mayTeach: (message: string, loadEarlier: () => Promise<string[]>) => Promise<boolean>,
  ) {}

  async accept(caller: Caller, command: Command, idempotencyKey?: string, extras: Extras = {}): Promise<AcceptedTurn> {
    const { userId, requestId } = caller;
    const options = optionsOf(command, extras);
    const fresh = idempotencyKey === undefined;
    // Ids in the order of time put the index entries of one commit on the same few pages.
    const ids = fresh
      ? { id: timeOrderedId(), conversationId: command.conversationId ?? timeOrderedId() }
      : await this.turns.idsFor(userId, idempotencyKey);
    const conversationId = command.conversationId ?? ids.conversationId;
    const earlier = fresh ? undefined : await this.turns.find(userId, ids.id);
    if (earlier) return this.repeat(userId, earlier, command, conversationId, options);

    const next = command.conversationId ? await this.conversations.next(userId, conversationId) : undefined;
    const now = Date.now();
    const createdAt = next?.time ?? now;
    const loadEarlier = async (): Promise<string[]> => {
      const before = next ? await this.turns.before(userId, { conversationId, createdAt }, CONTEXT_TURNS) : [];
      return before.map(({ message }) => message);
    };
    const turn: Turn = {
      id: ids.id,
      conversationId,
      message: command.message,
      timeZone: command.timeZone ?? undefined,
      sentAt: command.sentAt ?? new Date(now).toISOString(),
      options,
      createdAt,
      requestId,
      round: 1,
      queuedAt: now,
      deadline: now + this.queue.timeoutMs,
      lesson: (await this.mayTeach(command.message, loadEarlier)) ? 'due' : undefined,
    };
    await this.turns.images.put(userId, turn, command.images ?? [], turn.deadline);
    return (await this.start(userId, turn, next?.extend)) ?? this.accept(caller, command, idempotencyKey, extras);
  }

  /** Keeps what was generated so far. A turn that has ended, or has committed to a change, is left as it is. */
  async cancel(userId: UserId, turnId: string): Promise<void> {
    const turn = await this.turns.get(userId, turnId);
    if (turn.ending) return;
    const channel = await this.feed.channel(userId, turn);
    const transcript = (await channel.replay(turn)).reduce<Transcript | undefined>(extendTranscript, undefined);
    const failure = { code: 'cancelled', message: 'The turn was cancelled.' } as const;
    const ended = await this.turns.abandon(userId, turn, { status: 'cancelled', transcript, failure });
    if (ended?.ending?.status !== 'cancelled') return;
    await Promise.all([this.queue.cancel(turn), channel.announce(ended)]);
  }

  /**
   * Stores and queues a turn, and gives undefined when another request with its key got in first. The conversation is
   * written meanwhile, so that nothing waits for the disk twice. `repeat` and the queue mend what a crash parts.
   */
  private async start(userId: UserId, turn: Turn, extend?: () => Promise<boolean>): Promise<AcceptedTurn | undefined> {
    const recorded = Promise.all([this.turns.add(userId, turn), extend ? undefined : this.begin(userId, turn)]);
    const [listening] = await Promise.all([this.feed.listen(userId, turn), Promise.allSettled([recorded])]);
    let accepted: AcceptedTurn | undefined;
    try {
      const [isAdded] = await recorded;
      if (!isAdded) return undefined;
      const [isKept] = await Promise.all([extend?.() ?? true, this.queue.sendOrFail(userId, turn, !extend)]);
      if (isKept) return (accepted = this.accepted(userId, turn, false, listening));
      // The conversation has been deleted since it was read, and its turns must not outlive it.
      await this.turns.deleteConversation(userId, turn.conversationId);
      await this.queue.cancel(turn);
      throw notFound('conversation');
    } finally {
      if (!accepted) listening.stop?.();
    }
  }

  private begin(userId: UserId, { conversationId, message, createdAt }: Turn): Promise<void> {
    return this.conversations.begin(userId, conversationId, message, createdAt);
  }

  private accepted(userId: UserId, turn: Turn, replayed: boolean, listening?: Listening): AcceptedTurn {
    return { turn, replayed, follow: (signal) => this.feed.follow(userId, turn, signal, listening) };
  }

  /** A turn that failed for a passing reason has no result to repeat, so it gets another round. */
  private async repeat(
    userId: UserId,
    earlier: Turn,
    command: Command,
    conversationId: string,
    options: TurnOptions | undefined,
  ): Promise<AcceptedTurn> {
    const { message, images } = command;
    if (
      earlier.message !== message ||
      earlier.conversationId !== conversationId ||
      !isDeepStrictEqual(earlier.options, options)
    ) {
      throw new DomainError('idempotency_key_reused', 'This Idempotency-Key was already used for a different message.');
    }
    if (command.conversationId) await this.conversations.extend(userId, conversationId, earlier.createdAt);
    else if (!earlier.ending) await this.begin(userId, earlier);
    const { ending } = earlier;
    if (ending?.status !== 'failed' || !new DomainError(ending.failure.code, '').retryable) {
      return this.accepted(userId, earlier, true);
    }
    await this.turns.images.put(userId, earlier, images ?? [], Date.now() + this.queue.timeoutMs);
    const turn = await this.turns.beginNextRound(userId, earlier, this.queue.timeoutMs);
    await this.queue.sendOrFail(userId, turn);
    return this.accepted(userId, turn, false);
  }
}
