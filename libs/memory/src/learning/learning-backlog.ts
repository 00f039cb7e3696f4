import { createHash } from 'node:crypto';
import type { Conversations, Turns } from '@edgeai/conversations';
import type { JobClient, UnfinishedWork } from '@edgeai/messaging';
import type { UserId } from '@edgeai/schemas';

/** Of each kind, the oldest first. The rest wait for a later pass. */
const RECORDS_A_PASS = 2000;

/** What rests and is yet to be learned from or summarised, for the reconciler. A piece of work is all of one user's. */
export class LearningBacklog implements UnfinishedWork {
  constructor(
    private readonly turns: Turns,
    private readonly conversations: Conversations,
    private readonly jobs: JobClient,
    private readonly idleMs: number,
  ) {}

  async *locateUnfinished(): AsyncIterable<{ userId: UserId; id: string }> {
    const restedBy = Date.now() - this.idleMs;
    const users = new Set<UserId>();
    for (const located of [this.turns.locateLessons(restedBy), this.conversations.locateResting(restedBy)]) {
      let seen = 0;
      for await (const { userId } of located) {
        users.add(userId);
        if (++seen === RECORDS_A_PASS) break;
      }
    }
    for (const userId of users) {
      yield { userId, id: `learn-${createHash('sha256').update(userId).digest('hex').slice(0, 32)}` };
    }
  }

  requeue(userId: UserId, id: string): Promise<void> {
    return this.jobs.revive('memory.learn', {}, { id, caller: { userId, requestId: id }, priority: 'background' });
  }

  countUnfinished(userId: UserId): Promise<number> {
    return this.turns.countLessons(userId);
  }
}
