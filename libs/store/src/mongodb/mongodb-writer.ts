import { type Db, MongoClientBulkWriteError, MongoServerError, MongoWriteConcernError } from 'mongodb';
import { Gatherer, type Results } from './gatherer';
import type { RowDocument, Selector } from './mongodb-documents';
import { bounded } from './mongodb-errors';

/** A larger row, such as a piece of a file, would hold up those that travel with it. */
const GATHERED_BYTES = 64 * 1024;
/** CommandNotFound and CommandNotSupported: the server, or its compatibility version, is older than 8.0. */
const unsupportedCodes = new Set<unknown>([59, 115]);

interface Write {
  table: string;
  document: RowDocument & { sealed: Buffer };
  /** The row to be replaced. Without it, the document is inserted. */
  selector?: Selector;
}

/** Writes that arrive together share one command, and so one wait for the journal. */
export class MongodbWriter {
  private readonly gatherer: Gatherer<Write, boolean | undefined>;
  private canGather = true;

  constructor(
    private readonly database: Db,
    private readonly timeoutMs: number,
  ) {
    this.gatherer = new Gatherer(timeoutMs, (writes) => this.send(writes));
  }

  /** False when there was no row to replace. A duplicate is thrown, as by the driver. */
  async write(write: Write): Promise<boolean> {
    const { sealed, plain = '' } = write.document;
    const isGathered = this.canGather && sealed.length + plain.length <= GATHERED_BYTES;
    return (isGathered ? await this.gatherer.add(write) : undefined) ?? bounded(this.timeoutMs, this.alone(write));
  }

  private async alone({ table, document, selector }: Write): Promise<boolean> {
    const rows = this.database.collection<RowDocument>(table);
    if (selector) return (await rows.replaceOne(selector, document)).matchedCount > 0;
    await rows.insertOne(document);
    return true;
  }

  /** Gives undefined for writes that the server cannot take together. */
  private async send(writes: Write[]): Promise<Results<boolean | undefined>> {
    const [first] = writes;
    if (first && writes.length === 1) return this.alone(first).then((isWritten) => () => isWritten);
    const { client, databaseName, writeConcern } = this.database;
    const models = writes.map(({ table, document, selector }) => ({
      namespace: `${databaseName}.${table}`,
      ...(selector
        ? { name: 'replaceOne' as const, filter: selector, replacement: document }
        : { name: 'insertOne' as const, document }),
    }));
    // Unlike a collection's `bulkWrite`, this tells which of the replacements found its row.
    const { partialResult, writeErrors } = await client
      .bulkWrite<Record<string, RowDocument>>(models, {
        ordered: false,
        verboseResults: true,
        ignoreUndefined: true,
        writeConcern,
      })
      .then(
        (result) => ({ partialResult: result, writeErrors: undefined }),
        (error: unknown) => this.partial(error),
      );
    return (at) => {
      const fault = writeErrors?.get(at);
      if (fault) throw new MongoServerError(fault);
      if (!partialResult && !this.canGather) return undefined;
      const replaced = partialResult?.updateResults?.get(at);
      if (replaced) return replaced.matchedCount > 0;
      if (partialResult?.insertResults?.has(at)) return true;
      // It stops at an error that concerns the whole server, such as its stepping down.
      throw new MongoServerError([...(writeErrors?.values() ?? [])].at(-1) ?? { message: 'A write has no result' });
    };
  }

  /** Throws what concerns all of the writes. */
  private partial(error: unknown): Partial<Pick<MongoClientBulkWriteError, 'partialResult' | 'writeErrors'>> {
    if (!(error instanceof MongoClientBulkWriteError)) throw error;
    if (error.cause instanceof MongoServerError && unsupportedCodes.has(error.cause.code)) {
      this.canGather = false;
      return {};
    }
    if (error.cause) throw error.cause;
    const [notDurable] = error.writeConcernErrors;
    if (!notDurable) return error;
    throw new MongoWriteConcernError({ ok: 1, writeConcernError: { code: Number(notDurable.code), errmsg: '' } });
  }
}
