import { setImmediate as nextTurn } from 'node:timers/promises';
import { notFound } from '@edgeai/errors';
import { mapPage, type Page, type UserId } from '@edgeai/schemas';
import type { Collection, Query, Store } from '@edgeai/store';
import { orderedId, timeOf } from '../ordered-id';

/** Far longer than an upload may take. */
const DRAFT_MILLISECONDS = 3_600_000;
const PART = 'content';

export interface FileRef {
  id: string;
  size: number;
}

export interface Listing extends FileRef {
  name: string;
  purpose: 'batch' | 'batch_output';
  expiresAt?: number;
}

export interface StoredFile {
  id: string;
  /** Present from when the file is whole until it is deleted. */
  listing?: Listing;
  isDraft: boolean;
  /** When its pieces may go, provided that no unfinished batch needs them. */
  discardAt?: number;
  /** The batch that is writing it. */
  batchId?: string;
}

type Key = 'listedAt' | 'purpose' | 'discardAt';

function isCurrent(listing: Listing | undefined): listing is Listing {
  return listing !== undefined && (listing.expiresAt ?? Infinity) > Date.now();
}

/** The record of a file comes before its first piece and goes after its last, so a crash loses track of none. */
export class StoredFiles {
  private readonly collection: Collection<StoredFile, Key>;

  constructor(private readonly store: Store) {
    this.collection = store.collection<StoredFile, Key>({
      name: 'batchFiles',
      keys: {
        listedAt: { kind: 'number', of: ({ id, listing }) => (listing ? timeOf(id) : null) },
        purpose: { kind: 'id', of: ({ listing }) => listing?.purpose ?? null },
        discardAt: { kind: 'number', of: ({ discardAt }) => discardAt ?? null },
      },
      indexes: [{ keys: ['listedAt'] }, { keys: ['purpose', 'listedAt'] }, { keys: ['discardAt'], acrossUsers: true }],
    });
  }

  /** Gives `fill` the id of a new, unlisted file, of which nothing is left if it throws. */
  async draft<Result>(userId: UserId, fill: (id: string) => Promise<Result>, batchId?: string): Promise<Result> {
    const id = orderedId('file-');
    await this.begin(userId, id, batchId);
    try {
      return await fill(id);
    } catch (error) {
      await this.discard(userId, id);
      throw error;
    }
  }

  /** Adds an exported file under its id. False when the user has it already. */
  async adopt(userId: UserId, listing: Omit<Listing, 'size'>, content: AsyncIterable<Buffer>): Promise<boolean> {
    await this.begin(userId, listing.id);
    if (!(await this.collection.get(userId, listing.id))?.document.isDraft) return false;
    await this.publish(userId, { ...listing, ...(await this.write(userId, listing.id, content)) });
    return true;
  }

  /** The piece that holds this byte, and where it begins. */
  pieceAt(userId: UserId, id: string, byte: number): Promise<{ start: number; bytes: Buffer }> {
    return this.store.blobs.pieceAt(userId, id, PART, byte);
  }

  async write(userId: UserId, id: string, content: AsyncIterable<Buffer | string>): Promise<FileRef> {
    return { id, size: await this.store.blobs.writePart(userId, id, PART, content) };
  }

  async *read(userId: UserId, { id, size }: FileRef, signal?: AbortSignal): AsyncGenerator<Buffer> {
    for await (const piece of this.store.blobs.readPart(userId, id, PART, size)) {
      // SQLite answers without a turn of the event loop, and chat shares this process.
      await nextTurn(undefined, { signal });
      yield piece;
    }
  }

  /** Only once, so that a step that is repeated cannot bring a deleted file back. */
  async publish(userId: UserId, listing: Listing): Promise<void> {
    const { id, expiresAt: discardAt } = listing;
    await this.collection.update(userId, id, ({ isDraft }) =>
      isDraft ? { id, isDraft: false, listing, discardAt } : undefined,
    );
  }

  async find(userId: UserId, id: string): Promise<Listing | undefined> {
    const listing = (await this.collection.get(userId, id))?.document.listing;
    return isCurrent(listing) ? listing : undefined;
  }

  async get(userId: UserId, id: string): Promise<Listing> {
    const listing = await this.find(userId, id);
    if (!listing) throw notFound('file');
    return listing;
  }

  async list(userId: UserId, query: Omit<Query<Key>, 'orderBy'>): Promise<Page<Listing>> {
    const found = await this.collection.find(userId, { ...query, orderBy: 'listedAt' });
    const { items, nextCursor } = mapPage(found, ({ document }) => document.listing);
    const current = items.filter(isCurrent);
    // The SDKs stop at an empty page.
    if (current.length === 0 && nextCursor !== null) return this.list(userId, { ...query, cursor: nextCursor });
    return { items: current, nextCursor };
  }

  /** Hides the file, and makes its pieces due for discarding. */
  async withdraw(userId: UserId, id: string): Promise<void> {
    await this.collection.update(userId, id, () => ({ id, isDraft: false, discardAt: 0 }));
  }

  async discard(userId: UserId, id: string): Promise<void> {
    await this.store.blobs.delete(userId, id);
    await this.collection.delete(userId, id);
  }

  /** Undefined unless the file is due for discarding. */
  async due(userId: UserId, id: string): Promise<Pick<StoredFile, 'batchId'> | undefined> {
    const file = (await this.collection.get(userId, id))?.document;
    return (file?.discardAt ?? Infinity) <= Date.now() ? file : undefined;
  }

  locateDue(): AsyncIterable<{ userId: UserId; id: string }> {
    return this.collection.locate('discardAt', { discardAt: { lte: Date.now() } });
  }

  private async begin(userId: UserId, id: string, batchId?: string): Promise<void> {
    await this.collection.insert(userId, id, {
      id,
      isDraft: true,
      discardAt: Date.now() + DRAFT_MILLISECONDS,
      batchId,
    });
  }
}
