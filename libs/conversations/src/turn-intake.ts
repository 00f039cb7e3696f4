import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { DomainError, failureOf, notFound } from '@edgeai/errors';
import type { JobClient, UnfinishedWork } from '@edgeai/messaging';
import type { Caller, UserId } from '@edgeai/schemas';
import type { Command } from './command';
import type { Conversations } from './conversations';
import { extendTranscript } from './transcript';
import { jobIdOf, type Transcript, type Turn } from './turn';
import { overdue, type TurnFeed } from './turn-feed';
import { type Extras, optionsOf, type TurnOptions } from './turn-options';
import type { Turns } from './turns';

/** As far back as a correction such as "make that 35" can reach. */
const CONTEXT_TURNS = 8;

export interface AcceptedTurn {
  turn: Turn;
  /** An earlier request with the same idempotency key started it. */
  replayed: boolean;
}

/** The gateway's side of a turn: records it, queues it, stops it, and queues it again when the queue loses it. */
export class TurnIntake implements UnfinishedWork {
  constructor(
    private readonly turns: Turns,
    private readonly conversations: Conversations,
    private readonly feed: TurnFeed,
    private readonly jobs: JobClient,
    private readonly timeoutMs: number,
    private readonly mayTeach: (message: string, earlier: readonly string[]) => boolean,
  ) {}

  async accept(caller: Caller, command: Command, idempotencyKey?: string, extras: Extras = {}): Promise<AcceptedTurn> {
    const { userId, requestId } = caller;
    const options = optionsOf(command, extras);
    const fresh = idempotencyKey === undefined;
    const ids = fresh
      ? { id: randomUUID(), conversationId: randomUUID() }
      : await this.turns.idsFor(userId, idempotencyKey);
    const conversationId = command.conversationId ?? ids.conversationId;
    const earlier = fresh ? undefined : await this.turns.find(userId, ids.id);
    if (earlier) return this.repeat(userId, earlier, { ...command, conversationId }, options);

    const createdAt = command.conversationId
      ? await this.conversations.extend(userId, conversationId)
      : await this.conversations.begin(userId, conversationId, command.message);
    const before = command.conversationId
      ? await this.turns.before(userId, { conversationId, createdAt }, CONTEXT_TURNS)
      : [];
    const now = Date.now();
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
      lesson: this.mayTeach(
        command.message,
        before.map(({ message }) => message),
      )
        ? 'due'
        : undefined,
    };
    await this.turns.images.put(userId, turn, command.images ?? [], turn.deadline);
    if (!(await this.turns.add(userId, turn))) return this.accept(caller, command, idempotencyKey, extras);
    // The conversation may have been deleted since it was extended, and its turns must not outlive it.
    if (command.conversationId && !(await this.conversations.exists(userId, conversationId))) {
      await this.turns.deleteConversation(userId, conversationId);
      throw notFound('conversation');
    }
    await this.queueOrFail(userId, turn);
    return { turn, replayed: false };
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
    if (!isOverdue) {
      await this.queue(userId, turn);
      // A dead letter keeps its id, so that nothing was queued.
      if (await this.jobs.isQueued('turn.run', jobIdOf(turn))) return;
    }
    const error = isOverdue ? overdue() : new DomainError('interrupted', 'The workers could not finish this message.');
    const left = await this.turns.abandon(userId, turn, { status: 'failed', failure: failureOf(error) });
    if (left && !left.ending) await this.queue(userId, await this.turns.beginNextRound(userId, turn, this.timeoutMs));
  }

  /** A turn that failed for a passing reason has no result to repeat, so it gets another round. */
  private async repeat(
    userId: UserId,
    earlier: Turn,
    command: Command,
    options: TurnOptions | undefined,
  ): Promise<AcceptedTurn> {
    const { message, conversationId, images } = command;
    if (
      earlier.message !== message ||
      earlier.conversationId !== conversationId ||
      !isDeepStrictEqual(earlier.options, options)
    ) {
      throw new DomainError('idempotency_key_reused', 'This Idempotency-Key was already used for a different message.');
    }
    const { ending } = earlier;
    if (ending?.status !== 'failed' || !new DomainError(ending.failure.code, '').retryable) {
      return { turn: earlier, replayed: true };
    }
    await this.turns.images.put(userId, earlier, images ?? [], Date.now() + this.timeoutMs);
    const turn = await this.turns.beginNextRound(userId, earlier, this.timeoutMs);
    await this.queueOrFail(userId, turn);
    return { turn, replayed: false };
  }

  /** A caller who is told "failed" must not have the reconciler carry out their message later. */
  private async queueOrFail(userId: UserId, turn: Turn): Promise<void> {
    try {
      await this.queue(userId, turn);
    } catch (error) {
      const ended = await this.turns.abandon(userId, turn, { status: 'failed', failure: failureOf(error) });
      if (!ended || ended.ending?.status === 'failed') throw error;
    }
  }

  private queue(userId: UserId, turn: Turn): Promise<void> {
    const options = { id: jobIdOf(turn), caller: { userId, requestId: turn.requestId }, deadline: turn.deadline };
    return this.jobs.dispatch('turn.run', { turnId: turn.id, round: turn.round }, options);
  }
}
