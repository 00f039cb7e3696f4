import type { IndexRequests, UnfinishedWork } from '@edgeai/messaging';
import type { UserId } from '@edgeai/schemas';
import type { Feed } from '../sources/source';

/** What is left to index, for the reconciler. A piece of work is one collection of one user, however much it holds. */
export class IndexBacklog implements UnfinishedWork {
  constructor(
    private readonly feeds: readonly Feed[],
    private readonly requests: IndexRequests,
  ) {}

  async *locateUnfinished(): AsyncIterable<{ userId: UserId; id: string }> {
    for (const feed of this.feeds) {
      const users = new Set<UserId>();
      for await (const userId of feed.usersWithChanges(Number.MAX_SAFE_INTEGER)) users.add(userId);
      for await (const { userId } of feed.removals.locateDue()) users.add(userId);
      for (const userId of users) yield { userId, id: feed.name };
    }
  }

  requeue(userId: UserId, collection: string): Promise<void> {
    return this.requests.again(userId, collection);
  }

  async countUnfinished(userId: UserId): Promise<number> {
    const counts = await Promise.all(this.feeds.map((feed) => feed.countUnsettled(userId)));
    return counts.reduce((sum, count) => sum + count, 0);
  }
}
