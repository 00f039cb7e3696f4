import { DomainError, notFound } from '@edgeai/errors';
import { mapPage, type Page, type PageQuery, type UserId } from '@edgeai/schemas';
import type { FollowedCollection, Store, Stored } from '@edgeai/store';
import { isImpersonal, searchableTexts } from './searchable-texts';
import type { Ending, Turn, Withheld } from './turn';
import { TurnImages } from './turn-images';

function documentOf({ document }: Stored<Turn>): Turn {
  return document;
}

/** Stored turns. Each change of state is one conditional write, so racing workers and cancellations agree. */
export class Turns {
  readonly collection: FollowedCollection<
    Turn,
    'conversationId' | 'createdAt' | 'waitingSince' | 'answeredAt' | 'actedAt' | 'lessonSince'
  >;

  readonly images: TurnImages;

  constructor(private readonly store: Store) {
    this.images = new TurnImages(store);
    this.collection = store.followedCollection({
      name: 'turns',
      keys: {
        conversationId: { kind: 'id', of: ({ conversationId }) => conversationId },
        createdAt: { kind: 'number', of: ({ createdAt }) => createdAt },
        answeredAt: { kind: 'number', of: ({ ending, createdAt }) => (ending?.transcript?.text ? createdAt : null) },
        actedAt: {
          kind: 'number',
          of: ({ ending, plan, createdAt }) => (ending?.status === 'done' && plan !== undefined ? createdAt : null),
        },
        waitingSince: { kind: 'number', of: ({ ending, queuedAt }) => (ending ? null : queuedAt) },
        lessonSince: { kind: 'number', of: ({ lesson, createdAt }) => (lesson ? createdAt : null) },
      },
      indexes: [
        { keys: ['conversationId', 'createdAt'] },
        { keys: ['conversationId', 'answeredAt'] },
        { keys: ['createdAt'] },
        { keys: ['actedAt'] },
        { keys: ['waitingSince'] },
        { keys: ['waitingSince'], acrossUsers: true },
        { keys: ['lessonSince'] },
        { keys: ['lessonSince'], acrossUsers: true },
      ],
      plainWhenSelective: ({ ending, options }) =>
        options === undefined &&
        ending?.status === 'done' &&
        ['general', 'chitchat'].includes(ending.transcript.intent.type) &&
        isImpersonal(ending.details),
      followed: (turn) => searchableTexts(turn).join('\n') || null,
    });
  }

  /** The ids that every request with this idempotency key arrives at. */
  async idsFor(userId: UserId, key: string): Promise<{ id: string; conversationId: string }> {
    const id = await this.store.idFor(userId, 'turn', key);
    return { id, conversationId: await this.store.idFor(userId, 'conversation', id) };
  }

  /** False when a turn with this id exists. */
  async add(userId: UserId, turn: Turn): Promise<boolean> {
    return (await this.collection.insert(userId, turn.id, turn)) !== undefined;
  }

  async find(userId: UserId, id: string): Promise<Turn | undefined> {
    return (await this.collection.get(userId, id))?.document;
  }

  async get(userId: UserId, id: string): Promise<Turn> {
    const turn = await this.find(userId, id);
    if (!turn) throw notFound('turn');
    return turn;
  }

  /** Gives the turn with the plan that stands, which is an earlier run's if one got there first. */
  async commit(userId: UserId, { id }: Turn, plan: unknown, justRead?: Stored<Turn>): Promise<Stored<Turn>> {
    const planned = (current: Turn): Turn | undefined =>
      current.ending || current.plan !== undefined ? undefined : { ...current, plan };
    const stored = await this.collection.update(userId, id, planned, justRead);
    if (!stored || stored.document.ending) throw new DomainError('cancelled', 'The turn ended before it could act.');
    return stored;
  }

  /** The first ending of a round stands. Gives the turn as it then is, or undefined if it was deleted. */
  async end(userId: UserId, { id, round }: Turn, ending: Ending, justRead?: Stored<Turn>): Promise<Turn | undefined> {
    const ended = (current: Turn): Turn | undefined =>
      current.ending || current.round !== round ? undefined : { ...current, ending };
    return (await this.collection.update(userId, id, ended, justRead))?.document;
  }

  /** Like `end`, but a turn that has committed to a change is left to finish it. */
  abandon(userId: UserId, { id, round }: Turn, ending: Ending): Promise<Turn | undefined> {
    return this.change(userId, id, (current) =>
      current.ending || current.round !== round || current.plan !== undefined ? undefined : { ...current, ending },
    );
  }

  async beginNextRound(userId: UserId, { id, round }: Turn, timeoutMs: number): Promise<Turn> {
    const now = Date.now();
    const next = { round: round + 1, queuedAt: now, deadline: now + timeoutMs, ending: undefined };
    const turn = await this.change(userId, id, (current) =>
      current.round !== round || current.ending?.status === 'done' ? undefined : { ...current, ...next },
    );
    if (!turn) throw notFound('turn');
    return turn;
  }

  /** Oldest first. */
  async inConversation(userId: UserId, conversationId: string, page: PageQuery): Promise<Page<Turn>> {
    const query = { ...page, where: { conversationId }, orderBy: 'createdAt' } as const;
    return mapPage(await this.collection.find(userId, query), documentOf);
  }

  /** The last turns before this one that got an answer, or part of one, oldest first. */
  async answeredBefore(userId: UserId, { conversationId, createdAt }: Turn, limit: number): Promise<Turn[]> {
    const where = { conversationId, answeredAt: { lt: createdAt } };
    const { items } = await this.collection.find(userId, { where, orderBy: 'answeredAt', descending: true, limit });
    return items.map(documentOf).reverse();
  }

  /** The last turns before this one, however they ended, oldest first. */
  async before(
    userId: UserId,
    { conversationId, createdAt }: Pick<Turn, 'conversationId' | 'createdAt'>,
    limit: number,
  ): Promise<Turn[]> {
    const where = { conversationId, createdAt: { lt: createdAt } };
    const { items } = await this.collection.find(userId, { where, orderBy: 'createdAt', descending: true, limit });
    return items.map(documentOf).reverse();
  }

  async *all(userId: UserId): AsyncGenerator<Turn> {
    for await (const stored of this.collection.each(userId, { orderBy: 'createdAt' })) yield stored.document;
  }

  /** Oldest first. */
  async *withLessons(userId: UserId): AsyncGenerator<Turn> {
    for await (const stored of this.collection.each(userId, { orderBy: 'lessonSince' })) yield stored.document;
  }

  locateLessons(sentBy: number): AsyncIterable<{ userId: UserId }> {
    return this.collection.locate('lessonSince', { lessonSince: { lte: sentBy } });
  }

  countLessons(userId: UserId): Promise<number> {
    return this.collection.count(userId, { lessonSince: { gte: 0 } });
  }

  /** Changes nothing if the lesson has moved on since `turn` was read. */
  advanceLesson(userId: UserId, turn: Turn, lesson: Turn['lesson']): Promise<Turn | undefined> {
    return this.change(userId, turn.id, (current) =>
      current.lesson === turn.lesson ? { ...current, lesson } : undefined,
    );
  }

  withhold(userId: UserId, id: string, withheld: Withheld): Promise<Turn | undefined> {
    return this.change(userId, id, (current) => {
      if (current.withheld === 'forgotten' || current.withheld === withheld) return undefined;
      return { ...current, withheld, lesson: withheld === 'forgotten' ? undefined : current.lesson };
    });
  }

  /** The latest turns that changed data, newest first. */
  async acted(userId: UserId, limit: number): Promise<Turn[]> {
    return (await this.collection.find(userId, { orderBy: 'actedAt', descending: true, limit })).items.map(documentOf);
  }

  async unfinishedIn(userId: UserId, conversationId: string, limit: number): Promise<Turn[]> {
    const { items } = await this.collection.find(userId, { where: { conversationId }, orderBy: 'waitingSince', limit });
    return items.map(documentOf);
  }

  locateUnfinished(queuedBy: number): AsyncIterable<{ userId: UserId; id: string }> {
    return this.collection.locate('waitingSince', { waitingSince: { lte: queuedBy } });
  }

  countUnfinished(userId: UserId): Promise<number> {
    return this.collection.count(userId, { waitingSince: { gte: 0 } });
  }

  async deleteConversation(userId: UserId, conversationId: string): Promise<void> {
    await this.collection.deleteWhere(userId, { conversationId });
    await this.images.deleteConversation(userId, conversationId);
  }

  private async change(
    userId: UserId,
    id: string,
    change: (turn: Turn) => Turn | undefined,
  ): Promise<Turn | undefined> {
    return (await this.collection.update(userId, id, change))?.document;
  }
}
