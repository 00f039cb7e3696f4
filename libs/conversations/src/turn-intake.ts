import { isDeepStrictEqual } from 'node:util';
import { DomainError, failureOf, notFound } from '@edgeai/errors';
import type { JobClient, UnfinishedWork } from '@edgeai/messaging';
import type { Caller, UserId } from '@edgeai/schemas';
import { v7 as timeOrderedId } from 'uuid';
import type { Command } from './command';
import type { Conversations } from './conversations';
import type { NumberedEvent } from './stream-position';
import { extendTranscript } from './transcript';
import { jobIdOf, type Transcript, type Turn } from './turn';
import { type Listening, overdue, type TurnFeed } from './turn-feed';
import { type Extras, optionsOf, type TurnOptions } from './turn-options';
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

/** The gateway's side of a turn: records it, queues it, stops it, and queues it again when the queue loses it. */
export class TurnIntake implements UnfinishedWork {
  constructor(
    private readonly turns: Turns,
    private readonly conversations: Conversations,
    private readonly feed: TurnFeed,
    private readonly jobs: JobClient,
    private readonly timeoutMs: number,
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
      deadline: now + this.timeoutMs,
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
    await Promise.all([this.jobs.cancel('turn.run', jobIdOf(turn)), channel.announce(ended)]);
  }

  locateUnfinished(acceptedBefore: number): AsyncIterable<{ userId: UserId; id: string }> {
    return this.turns.locateUnfinished(acceptedBefore);
  }

  countUnfinished(userId: UserId): Promise<number> {
    return this.turns.countUnfinished(userId);
  }

  async requeue(userId: UserId, id: string): Promise<void> {
    const turn = await this.turns.find(userId, id);
    if (!turn || turn.ending) return;
    const isOverdue = Date.now() >= turn.deadline;
    // It was never acknowledged, or its conversation has been deleted. Until the deadline that may still be on its way.
    if (!(await this.conversations.extend(userId, turn.conversationId, turn.createdAt))) {
      if (isOverdue) await this.turns.deleteConversation(userId, turn.conversationId);
      return;
    }
    if (!isOverdue) {
      await this.queue(userId, turn);
      // A dead letter keeps its id, so that nothing was queued.
      if (await this.jobs.isQueued('turn.run', jobIdOf(turn))) return;
    }
    const error = isOverdue ? overdue() : new DomainError('interrupted', 'The workers could not finish this message.');
    const left = await this.turns.abandon(userId, turn, { status: 'failed', failure: failureOf(error) });
    if (left && !left.ending) await this.queue(userId, await this.turns.beginNextRound(userId, turn, this.timeoutMs));
  }

  /**
   * Stores and queues a turn, and gives undefined when another request with its key got in first. The conversation is
   * written meanwhile, so that nothing waits for the disk twice. If a crash parts the two, `requeue` and `repeat` mend it.
   */
  private async start(userId: UserId, turn: Turn, extend?: () => Promise<boolean>): Promise<AcceptedTurn | undefined> {
    const recorded = Promise.all([this.turns.add(userId, turn), extend ? undefined : this.begin(userId, turn)]);
    const [listening] = await Promise.all([this.feed.listen(userId, turn), Promise.allSettled([recorded])]);
    let accepted: AcceptedTurn | undefined;
    try {
      const [isAdded] = await recorded;
      if (!isAdded) return undefined;
      const [isKept] = await Promise.all([extend?.() ?? true, this.queueOrFail(userId, turn, !extend)]);
      if (isKept) return (accepted = this.accepted(userId, turn, false, listening));
      // The conversation has been deleted since it was read, and its turns must not outlive it.
      await this.turns.deleteConversation(userId, turn.conversationId);
      await this.jobs.cancel('turn.run', jobIdOf(turn));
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
    await this.turns.images.put(userId, earlier, images ?? [], Date.now() + this.timeoutMs);
    const turn = await this.turns.beginNextRound(userId, earlier, this.timeoutMs);
    await this.queueOrFail(userId, turn);
    return this.accepted(userId, turn, false);
  }

  /** A caller who is told "failed" must not have the reconciler carry out their message later. */
  private async queueOrFail(userId: UserId, turn: Turn, isFirst?: boolean): Promise<void> {
    try {
      await this.queue(userId, turn, isFirst);
    } catch (error) {
      const ended = await this.turns.abandon(userId, turn, { status: 'failed', failure: failureOf(error) });
      if (!ended || ended.ending?.status === 'failed') throw error;
    }
  }

  private queue(userId: UserId, turn: Turn, isFirst?: boolean): Promise<void> {
    const options = { id: jobIdOf(turn), caller: { userId, requestId: turn.requestId }, deadline: turn.deadline };
    return this.jobs.dispatch('turn.run', { turnId: turn.id, round: turn.round, isFirst }, options);
  }
}
