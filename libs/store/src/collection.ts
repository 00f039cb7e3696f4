import { setTimeout as sleep } from 'node:timers/promises';
import type { UserKey } from '@edgeai/crypto';
import { DomainError } from '@edgeai/errors';
import type { Page, UserId } from '@edgeai/schemas';
import { type CollectionDefinition, type EncryptionPolicy, tableOf } from './collection-definition';
import { decodeCursor, encodeCursor } from './cursor';
import type { Driver, Filter, Order, Row, Table } from './driver';
import type { KeyFence } from './key-fence';
import { RowCodec, type Where } from './row-codec';

export interface Stored<Document> {
  id: string;
  version: number;
  document: Document;
  /** Only in a followed collection. */
  changedAt?: number;
}

export interface Query<Key extends string> {
  where?: Where<Key>;
  orderBy: Key;
  descending?: boolean;
  limit: number;
  cursor?: string;
  /** In place of a cursor: the record to go on from, and its value of `orderBy`. */
  after?: { value: number; id: string };
}

const MAX_UPDATE_ATTEMPTS = 50;
const WALK_PAGE_SIZE = 200;

function storedOf<Document>({ id, version, keys }: Row, document: Document): Stored<Document> {
  return { id, version, document, ...(typeof keys.changedAt === 'number' && { changedAt: keys.changedAt }) };
}

function assertText(...values: unknown[]): void {
  if (values.some((value) => typeof value !== 'string')) throw new TypeError('An id must be a string');
}

/** One kind of record. Everything that returns a document takes the id of the user who owns it. */
export class Collection<Document, Key extends string> {
  private readonly table: Table;
  private readonly codec: RowCodec<Document, Key>;
  private ensured: Promise<void> | undefined;

  constructor(
    private readonly definition: CollectionDefinition<Document, Key>,
    private readonly driver: Driver,
    private readonly fence: KeyFence,
    policy: EncryptionPolicy,
  ) {
    this.table = tableOf(definition);
    this.codec = new RowCodec(definition, policy);
  }

  get name(): string {
    return this.definition.name;
  }

  /** Creates the table and its indexes, once. */
  ensure(): Promise<void> {
    return (this.ensured ??= this.driver.ensure(this.table).catch((error: unknown) => {
      this.ensured = undefined;
      throw error;
    }));
  }

  /** Undefined when the id or a unique index is taken. */
  async insert(userId: UserId, id: string, document: Document): Promise<Stored<Document> | undefined> {
    const row = this.codec.encode(await this.enter(userId, id), { userId, id, version: 1 }, document);
    Object.assign(row.keys, this.marks?.(userId, document));
    if (!(await this.driver.insert(this.table, row))) return undefined;
    this.written?.(row);
    return storedOf(row, document);
  }

  async get(userId: UserId, id: string): Promise<Stored<Document> | undefined> {
    const userKey = await this.look(userId, id);
    if (!userKey) return undefined;
    const row = await this.driver.get(this.table, userId, id);
    return row && this.stored(userKey, row);
  }

  /** Undefined when the record was changed or deleted since `previous` was read. */
  replace(userId: UserId, previous: Stored<Document>, document: Document): Promise<Stored<Document> | undefined> {
    return this.rewrite(userId, previous, document, this.marks?.(userId, document, previous));
  }

  /**
   * Applies `change` to the newest version, again if another writer got in first. When `change` returns undefined
   * the record is left alone. Gives the record as it then stands, or undefined when there is none.
   * A version that was `justRead` is tried first, which saves reading it again.
   */
  async update(
    userId: UserId,
    id: string,
    change: (document: Document) => Document | undefined,
    justRead?: Stored<Document>,
  ): Promise<Stored<Document> | undefined> {
    const hoped = justRead && change(justRead.document);
    const first = justRead && hoped !== undefined && (await this.replace(userId, justRead, hoped));
    if (first) return first;
    for (let attempt = 1; attempt <= MAX_UPDATE_ATTEMPTS; attempt++) {
      const current = await this.get(userId, id);
      const changed = current && change(current.document);
      if (!current || changed === undefined) return current;
      const replaced = await this.replace(userId, current, changed);
      if (replaced) return replaced;
      await sleep(Math.random() * attempt * 2);
    }
    throw new DomainError('conflict', 'The record is being changed by too many requests at once. Try again.');
  }

  async delete(userId: UserId, id: string): Promise<boolean> {
    if (!(await this.look(userId, id))) return false;
    return this.driver.delete(this.table, userId, id);
  }

  async deleteWhere(userId: UserId, where: Where<Key>): Promise<number> {
    const userKey = await this.look(userId);
    if (!userKey) return 0;
    const comparisons = this.codec.comparisons(userKey, where);
    return this.driver.deleteMany(this.table, { userId, comparisons });
  }

  async count(userId: UserId, where: Where<Key> = {}): Promise<number> {
    const userKey = await this.look(userId);
    if (!userKey) return 0;
    const comparisons = this.codec.comparisons(userKey, where);
    return this.driver.count(this.table, { userId, comparisons });
  }

  async find(userId: UserId, query: Query<Key>): Promise<Page<Stored<Document>>> {
    const userKey = await this.look(userId);
    if (!userKey) {
      this.startOf(query);
      return { items: [], nextCursor: null };
    }
    const page = await this.page({ userId, comparisons: this.codec.comparisons(userKey, query.where ?? {}) }, query);
    return { items: page.items.map((row) => this.stored(userKey, row)), nextCursor: page.nextCursor };
  }

  /** Every match, read a page at a time. */
  async *each(userId: UserId, query: Pick<Query<Key>, 'where' | 'orderBy'>): AsyncGenerator<Stored<Document>> {
    let cursor: string | undefined;
    do {
      const page = await this.find(userId, { ...query, limit: WALK_PAGE_SIZE, cursor });
      yield* page.items;
      cursor = page.nextCursor ?? undefined;
    } while (cursor !== undefined);
  }

  /** Every record of the user, whatever its keys, in a fixed order. */
  async *all(userId: UserId, pageSize = WALK_PAGE_SIZE): AsyncGenerator<Stored<Document>> {
    let afterId: string | undefined;
    do {
      const userKey = await this.look(userId);
      if (!userKey) return;
      const rows = await this.driver.scan(this.table, userId, afterId, pageSize);
      for (const row of rows) yield this.stored(userKey, row);
      afterId = rows[pageSize - 1]?.id;
    } while (afterId !== undefined);
  }

  /** The one query across users, for finding work and credentials. It tells where records are, not what they hold. */
  async *locate(orderBy: Key, where: Where<Key> = {}): AsyncGenerator<{ userId: UserId; id: string }> {
    await this.ensure();
    const filter = { userId: null, comparisons: this.codec.comparisons(undefined, where) };
    let cursor: string | undefined;
    do {
      const page = await this.page(filter, { orderBy, limit: WALK_PAGE_SIZE, cursor });
      for (const { userId, id } of page.items) yield { userId: userId as UserId, id };
      cursor = page.nextCursor ?? undefined;
    } while (cursor !== undefined);
  }

  /** Each user once, however many records they have. `key` must hold the owner's id. */
  protected async *owners(key: Key, where: Where<Key>): AsyncGenerator<UserId> {
    await this.ensure();
    const comparisons = this.codec.comparisons(undefined, where);
    for (let value = ''; ;) {
      const filter: Filter = { userId: null, comparisons: [...comparisons, { key, operator: 'gt', value }] };
      const [row] = await this.driver.find(this.table, filter, { key, descending: false }, 1);
      if (!row) return;
      value = row.userId;
      yield value as UserId;
    }
  }

  /** Keys that a subclass stores beside the declared ones. */
  protected marks?(userId: UserId, document: Document, previous?: Stored<Document>): Row['keys'];
  protected written?(row: Row): void;

  protected async rewrite(
    userId: UserId,
    { id, version }: Stored<Document>,
    document: Document,
    marks: Row['keys'] | undefined,
  ): Promise<Stored<Document> | undefined> {
    const row = this.codec.encode(await this.enter(userId, id), { userId, id, version: version + 1 }, document);
    Object.assign(row.keys, marks);
    const outcome = await this.driver.replace(this.table, row, version);
    if (outcome === 'duplicate') throw new DomainError('duplicate', 'Another record already has these values.');
    if (outcome === 'stale') return undefined;
    this.written?.(row);
    return storedOf(row, document);
  }

  /** Throws for a cursor that is not of this list. */
  private startOf({ cursor, orderBy, after }: Query<Key>): Order['after'] {
    return cursor ? decodeCursor(cursor, orderBy, this.definition.keys[orderBy].kind === 'number') : after;
  }

  private async page(filter: Filter, query: Query<Key>): Promise<Page<Row>> {
    const { orderBy, descending = false, limit } = query;
    const after = this.startOf(query);
    const rows = await this.driver.find(this.table, filter, { key: orderBy, descending, after }, limit + 1);
    const last = rows.length > limit ? rows[limit - 1] : undefined;
    return { items: rows.slice(0, limit), nextCursor: last ? encodeCursor(last, orderBy) : null };
  }

  private async enter(userId: UserId, id = ''): Promise<UserKey> {
    assertText(userId, id);
    await this.ensure();
    return this.fence.keyOf(userId);
  }

  /** A user without a key has no records, and reading must not make one for a user who was erased. */
  private async look(userId: UserId, id = ''): Promise<UserKey | undefined> {
    assertText(userId, id);
    await this.ensure();
    return this.fence.existingKeyOf(userId);
  }

  private stored(userKey: UserKey, row: Row): Stored<Document> {
    return storedOf(row, this.codec.decode(userKey, row));
  }
}
