import { rmSync } from 'node:fs';
import { DomainError } from '@edgeai/errors';
import { type Database, scrubDatabase } from '@edgeai/store';
import type { Logger } from '@edgeai/telemetry';
import { Catalogue } from './catalogue';
import { loadExtension } from './load-extension';
import { FORMAT } from './schema';

/** Reading through a map saves a third of a large search. The system takes the pages back when memory is short. */
const MAPPED_BYTES = 256 * 2 ** 20;

class OtherFormat extends Error {}

function sqliteCode(error: unknown): string {
  if (error instanceof DomainError) return sqliteCode(error.cause);
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
}

function isUnusable(error: unknown): boolean {
  return error instanceof OtherFormat || /^SQLITE_(CORRUPT|NOTADB)/.test(sqliteCode(error));
}

function translated(cause: unknown): unknown {
  const fault = /^SQLITE_(BUSY|FULL|IOERR|READONLY)/.exec(sqliteCode(cause))?.[0];
  if (fault === undefined) return cause;
  return new DomainError('backend_unavailable', `The data folder is full, locked or failing (${fault}).`, { cause });
}

/** The index's file. Whenever it proves damaged, an empty one takes its place, in which every collection is missing. */
export class IndexFile {
  private catalogue: Catalogue | undefined;
  private closed = false;

  constructor(
    private readonly file: string,
    private readonly openDatabase: (file: string) => Database,
    private readonly logger?: Logger,
  ) {}

  read<Result>(work: (catalogue: Catalogue) => Result): Result {
    return this.use((catalogue) => catalogue.database.transaction(work).deferred(catalogue));
  }

  write<Result>(work: (catalogue: Catalogue) => Result): Result {
    return this.use((catalogue) => catalogue.database.transaction(work).immediate(catalogue));
  }

  /** `secure_delete` clears the newest copy of a page. Older ones stay in the log and the file until this is done. */
  forgetRemoved(thorough = false): void {
    this.use(({ database }) => scrubDatabase(database, thorough));
  }

  close(): void {
    this.closed = true;
    this.catalogue?.database.close();
  }

  private use<Result>(work: (catalogue: Catalogue) => Result, mayReplace = true): Result {
    if (this.closed) throw new DomainError('backend_unavailable', 'The search index is closed.');
    try {
      return work((this.catalogue ??= this.open()));
    } catch (error) {
      if (!mayReplace || !isUnusable(error)) throw translated(error);
      this.logger?.warn({ err: error }, 'The search index cannot be read, and is replaced by an empty one');
      this.discard();
      return this.use(work, false);
    }
  }

  private open(): Catalogue {
    const database = this.openDatabase(this.file);
    try {
      const format = Number(database.pragma('user_version', { simple: true }));
      if (format !== 0 && format !== FORMAT) throw new OtherFormat(`The search index is in format ${format}.`);
      loadExtension(database);
      database.pragma(`mmap_size = ${MAPPED_BYTES}`);
      return new Catalogue(database);
    } catch (error) {
      database.close();
      throw error;
    }
  }

  /** No copy is kept, because later removals would never reach it. */
  private discard(): void {
    this.catalogue?.database.close();
    this.catalogue = undefined;
    if (this.file === ':memory:') return;
    for (const suffix of ['-wal', '-shm', '']) rmSync(this.file + suffix, { force: true });
  }
}
