import { MAX_PAGE_SIZE, type Page, type PageQuery, type UserId } from '@edgeai/schemas';
import { Collection, type Stored } from './collection';
import type { CollectionDefinition, EncryptionPolicy } from './collection-definition';
import type { Driver, Row } from './driver';
import type { KeyFence } from './key-fence';
import type { Removals } from './removals';
import type { Where } from './row-codec';

export interface FollowedDefinition<Document, Key extends string> extends CollectionDefinition<Document, Key> {
  /** What the follower works from, or null for nothing. A write that alters it marks the record as changed. */
  followed: (document: Document) => string | null;
}

export type Mark = 'changedAt' | 'changedFor';

/** The values of `changedAt` that are no time: the follower is up to date, or is to look again at the same content. */
const [SETTLED, TOUCHED] = [-1, 0];
const TOUCH_PAGE_SIZE = 50;

function withMarks<Document, Key extends string>(
  definition: CollectionDefinition<Document, Key>,
): CollectionDefinition<Document, Key | Mark> {
  const marks = { changedAt: { kind: 'number', of: () => null }, changedFor: { kind: 'id', of: () => null } } as const;
  const indexes = [{ keys: ['changedAt'] }, { keys: ['changedFor'], acrossUsers: true }] as const;
  return { ...definition, keys: { ...definition.keys, ...marks }, indexes: [...definition.indexes, ...indexes] };
}

function marksOf(userId: UserId, changedAt: number | undefined): Row['keys'] {
  if (changedAt === undefined) return {};
  return changedAt === SETTLED ? { changedAt } : { changedAt, changedFor: userId };
}

function marked<Key extends string>(where: Where<Mark>): Where<Key | Mark> {
  return where as Where<Key | Mark>;
}

/**
 * A collection that something else is derived from. The mark of a change is part of the record's own write, so
 * no crash can come between the two.
 */
export class FollowedCollection<Document, Key extends string> extends Collection<Document, Key | Mark> {
  constructor(
    private readonly following: FollowedDefinition<Document, Key>,
    driver: Driver,
    fence: KeyFence,
    policy: EncryptionPolicy,
    readonly removals: Removals,
    private readonly announce: (userId: UserId) => void,
  ) {
    super(withMarks(following), driver, fence, policy);
  }

  /** Oldest first. */
  changed(userId: UserId, page: PageQuery): Promise<Page<Stored<Document>>> {
    return this.find(userId, { ...page, where: marked({ changedAt: { gt: TOUCHED } }), orderBy: 'changedAt' });
  }

  async touched(userId: UserId, limit: number): Promise<Stored<Document>[]> {
    return (await this.find(userId, { limit, where: marked({ changedAt: TOUCHED }), orderBy: 'changedAt' })).items;
  }

  /** Takes the mark off, and may change the record too. False when it was written or deleted since it was read. */
  async settle(userId: UserId, stored: Stored<Document>, document = stored.document): Promise<boolean> {
    const changedAt = this.following.followed(document) === null ? undefined : SETTLED;
    return (await this.rewrite(userId, stored, document, marksOf(userId, changedAt))) !== undefined;
  }

  /** Has the follower look at a settled record again. False when there is no such record. */
  async touch(userId: UserId, id: string): Promise<boolean> {
    const stored = await this.get(userId, id);
    if (stored && (stored.changedAt ?? SETTLED) === SETTLED) await this.markAgain(userId, stored);
    return stored !== undefined;
  }

  /** Records that are marked already get a new version, so that work begun on them earlier cannot settle them. */
  async touchAll(userId: UserId, signal: AbortSignal): Promise<void> {
    let cursor: string | undefined;
    do {
      signal.throwIfAborted();
      // Descending, so that a record moves behind the cursor when it is touched.
      const page = await this.find(userId, { orderBy: 'changedAt', descending: true, limit: TOUCH_PAGE_SIZE, cursor });
      await Promise.all(page.items.map((stored) => this.markAgain(userId, stored)));
      cursor = page.nextCursor ?? undefined;
    } while (cursor !== undefined);
  }

  async countUnsettled(userId: UserId): Promise<number> {
    const changes = this.count(userId, marked({ changedAt: { gte: TOUCHED } }));
    const [changed, removed] = await Promise.all([changes, this.removals.countDue(userId)]);
    return changed + removed;
  }

  /** The users who have records marked no later than this. */
  usersWithChanges(changedBy: number): AsyncGenerator<UserId> {
    return this.owners('changedFor', marked({ changedAt: { lte: changedBy } }));
  }

  override async delete(userId: UserId, id: string): Promise<boolean> {
    const stored = await this.get(userId, id);
    if (stored?.changedAt === undefined) return super.delete(userId, id);
    return this.removals.around(userId, [id], () => super.delete(userId, id));
  }

  override async deleteWhere(userId: UserId, where: Where<Key | Mark>): Promise<number> {
    let deleted = 0;
    for (;;) {
      const { items } = await this.find(userId, { where, orderBy: 'changedAt', limit: MAX_PAGE_SIZE });
      if (items.length === 0) return deleted + (await super.deleteWhere(userId, where));
      const ids = items.map(({ id }) => id);
      const gone = await this.removals.around(userId, ids, () =>
        Promise.all(ids.map((id) => super.delete(userId, id))),
      );
      deleted += gone.filter(Boolean).length;
    }
  }

  protected override marks(userId: UserId, document: Document, previous?: Stored<Document>): Row['keys'] {
    const { followed } = this.following;
    const isSame = followed(document) === (previous ? followed(previous.document) : null);
    return marksOf(userId, isSame ? previous?.changedAt : Date.now());
  }

  protected override written({ userId, keys }: Row): void {
    if ('changedFor' in keys) this.announce(userId as UserId);
  }

  private async markAgain(userId: UserId, stored: Stored<Document>): Promise<void> {
    const marks = marksOf(userId, Math.max(stored.changedAt ?? TOUCHED, TOUCHED));
    if (await this.rewrite(userId, stored, stored.document, marks)) return;
    const newer = await this.get(userId, stored.id);
    if (newer) await this.markAgain(userId, newer);
  }
}

/** Whether the content differs from what the follower last saw, and the record was not merely touched. */
export function hasNewContent({ changedAt = SETTLED }: Stored<unknown>): boolean {
  return changedAt > TOUCHED;
}
