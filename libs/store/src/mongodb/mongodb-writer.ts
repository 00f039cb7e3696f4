import { type Db, MongoClientBulkWriteError, MongoServerError, MongoWriteConcernError } from 'mongodb';
import { Gatherer, type Results } from './gatherer';
import type { NewDocument, RowDocument, Selector } from './mongodb-documents';
import { bounded } from './mongodb-errors';

/** A larger row, such as a piece of a file, would hold up those that travel with it. */
const GATHERED_BYTES = 64 * 1024;

interface Write {
  table: string;
  document: NewDocument;
  /** The row to be replaced. Without it, the document is inserted. */
  selector?: Selector;
}

type Outcome = Partial<Pick<MongoClientBulkWriteError, 'partialResult' | 'writeErrors'>>;

/** Throws what concerns all of the writes. */
function partialOutcome(error: unknown): Outcome {
  if (!(error instanceof MongoClientBulkWriteError)) throw error;
  if (error.cause) throw error.cause;
  const [notDurable] = error.writeConcernErrors;
  if (!notDurable) return error;
  const writeConcernError = { code: Number(notDurable.code), errmsg: String(notDurable.message) };
  throw new MongoWriteConcernError({ ok: 1, writeConcernError });
}

/** Writes that arrive together share one command, and so one wait for the journal. */
export class MongodbWriter {
  private readonly gatherer: Gatherer<Write, boolean>;

  constructor(
    private readonly database: Db,
    private readonly timeoutMs: number,
    private readonly canGather: () => boolean,
  ) {
    this.gatherer = new Gatherer(timeoutMs, (writes) => this.send(writes));
  }

  /** False when there was no row to replace. A duplicate is thrown, as by the driver. */
  write(write: Write): Promise<boolean> {
    const { sealed, plain = '' } = write.document;
    const isGathered = this.canGather() && sealed.length + plain.length <= GATHERED_BYTES;
    return isGathered ? this.gatherer.add(write) : bounded(this.timeoutMs, this.alone(write));
  }

  private async alone({ table, document, selector }: Write): Promise<boolean> {
    const rows = this.database.collection<RowDocument>(table);
    if (selector) return (await rows.replaceOne(selector, document)).matchedCount > 0;
    await rows.insertOne(document);
    return true;
  }

  private async send(writes: Write[]): Promise<Results<boolean>> {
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
      .then((result): Outcome => ({ partialResult: result }), partialOutcome);
    return (at) => {
      const fault = writeErrors?.get(at);
      if (fault) throw new MongoServerError(fault);
      const replaced = partialResult?.updateResults?.get(at);
      if (replaced) return replaced.matchedCount > 0;
      if (partialResult?.insertResults?.has(at)) return true;
      // It stops at an error that concerns the whole server, such as its stepping down.
      throw new MongoServerError([...(writeErrors?.values() ?? [])].at(-1) ?? { message: 'A write has no result' });
    };
  }
}
