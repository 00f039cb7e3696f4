import { randomUUID } from 'node:crypto';
import { text as readText } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { UserId } from '@edgeai/schemas';
import type { Collection, Store } from '@edgeai/store';

/** A longer result goes into a blob, so that a page of them stays small and each fits a MongoDB document. */
const INLINE_CHARACTERS = 32 * 1024;
const PAGE_SIZE = 200;
const LINES_A_DELETE = 2000;

export interface Result {
  failed: boolean;
  /** JSON on one line. */
  text: string;
}

export interface Row {
  batchId: string;
  line: number;
  failed: boolean;
  content: string | { part: string; size: number };
}

type Key = 'batchId' | 'line' | 'failed';

/** One result for each line. The line's number is in its id, so the first to be written is the only one. */
export class Results {
  private readonly collection: Collection<Row, Key>;

  constructor(private readonly store: Store) {
    this.collection = store.collection<Row, Key>({
      name: 'batchResults',
      keys: {
        batchId: { kind: 'id', of: ({ batchId }) => batchId },
        line: { kind: 'number', of: ({ line }) => line },
        failed: { kind: 'number', of: ({ failed }) => Number(failed) },
      },
      indexes: [{ keys: ['batchId', 'line'] }, { keys: ['batchId', 'failed', 'line'] }],
    });
  }

  async put(userId: UserId, batchId: string, line: number, { failed, text }: Result): Promise<void> {
    const content = text.length > INLINE_CHARACTERS ? await this.putAside(userId, batchId, text) : text;
    await this.collection.insert(userId, `${batchId}.${line}`, { batchId, line, failed, content });
  }

  async counts(userId: UserId, batchId: string): Promise<{ completed: number; failed: number }> {
    const count = (failed: number): Promise<number> => this.collection.count(userId, { batchId, failed });
    const [completed, failed] = await Promise.all([count(0), count(1)]);
    return { completed, failed };
  }

  /** The numbers of the lines that have a result, in order. */
  async *lines(userId: UserId, batchId: string): AsyncGenerator<number, undefined> {
    for await (const { line } of this.rows(userId, { batchId })) yield line;
  }

  /** In the order of their lines: all, or those that did or did not fail. */
  async *texts(userId: UserId, batchId: string, failed?: boolean): AsyncGenerator<string> {
    const where = failed === undefined ? { batchId } : { batchId, failed: Number(failed) };
    for await (const row of this.rows(userId, where)) yield await this.textOf(userId, row);
  }

  async textOf(userId: UserId, { batchId, content }: Row): Promise<string> {
    return typeof content === 'string'
      ? content
      : readText(this.store.blobs.readPart(userId, batchId, content.part, content.size));
  }

  async delete(userId: UserId, batchId: string): Promise<void> {
    // A stretch at a time, as SQLite holds the event loop for as long as a statement takes.
    let lte = LINES_A_DELETE;
    while ((await this.collection.deleteWhere(userId, { batchId, line: { lte } })) > 0) lte += LINES_A_DELETE;
    await this.collection.deleteWhere(userId, { batchId });
    await this.store.blobs.delete(userId, batchId);
  }

  private async putAside(userId: UserId, batchId: string, text: string): Promise<Row['content']> {
    // Two workers may have different answers to one line, and must not mix their pieces.
    const part = randomUUID();
    return { part, size: await this.store.blobs.writePart(userId, batchId, part, [text]) };
  }

  private async *rows(userId: UserId, where: { batchId: string; failed?: number }): AsyncGenerator<Row> {
    let count = 0;
    for await (const { document } of this.collection.each(userId, { where, orderBy: 'line' })) {
      // SQLite answers without a turn of the event loop, and chat shares this process.
      if (++count % PAGE_SIZE === 0) await nextTurn();
      yield document;
    }
  }
}
