import { DomainError, failureOf } from '@edgeai/errors';
import type { JobClient, UnfinishedWork } from '@edgeai/messaging';
import type { UserId } from '@edgeai/schemas';
import type { Conversations } from './conversations';
import { jobIdOf, type Turn } from './turn';
import { overdue } from './turn-feed';
import type { Turns } from './turns';

/** Queues stored turns, and queues them again when the queue loses them. */
export class TurnQueue implements UnfinishedWork {
  constructor(
    private readonly turns: Turns,
    private readonly conversations: Conversations,
    private readonly jobs: JobClient,
    /** How long each round of a turn may take. */
    readonly timeoutMs: number,
  ) {}

  /** A caller who is told "failed" must not have the reconciler carry out their message later. */
  async sendOrFail(userId: UserId, turn: Turn, isFirst?: boolean): Promise<void> {
    try {
      await this.send(userId, turn, isFirst);
    } catch (error) {
      const ended = await this.turns.abandon(userId, turn, { status: 'failed', failure: failureOf(error) });
      if (!ended || ended.ending?.status === 'failed') throw error;
    }
  }

  cancel(turn: Turn): Promise<void> {
    return this.jobs.cancel('turn.run', jobIdOf(turn));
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
    // Its conversation was deleted, or never written. Until the deadline, a repeat of the request may still write it.
    if (!(await this.conversations.extend(userId, turn.conversationId, turn.createdAt))) {
      if (isOverdue) await this.turns.deleteConversation(userId, turn.conversationId);
      return;
    }
    if (!isOverdue) {
      await this.send(userId, turn);
      // A dead letter keeps its id, so that nothing was queued.
      if (await this.jobs.isQueued('turn.run', jobIdOf(turn))) return;
    }
    const error = isOverdue ? overdue() : new DomainError('interrupted', 'The workers could not finish this message.');
    const left = await this.turns.abandon(userId, turn, { status: 'failed', failure: failureOf(error) });
    if (left && !left.ending) await this.send(userId, await this.turns.beginNextRound(userId, turn, this.timeoutMs));
  }

  private send(userId: UserId, turn: Turn, isFirst?: boolean): Promise<void> {
    const options = { id: jobIdOf(turn), caller: { userId, requestId: turn.requestId }, deadline: turn.deadline };
    return this.jobs.dispatch('turn.run', { turnId: turn.id, round: turn.round, isFirst }, options);
  }
}
