import { setImmediate } from 'node:timers/promises';
import { loadSqlite } from '@edgeai/store';
import type { Logger } from '@edgeai/telemetry';
import { batchesOf } from '../batches-of';
import { type Matches, type Point, type RecordKey, type Removal, type VectorQuery, Vectors } from '../vectors';
import type { Catalogue } from './catalogue';
import { IndexFile } from './index-file';
import { removeBlock, removePoints } from './remove-points';
import { searchPoints } from './search-points';
import { upsertPoints } from './upsert-points';

/** Points in one transaction. The driver is synchronous, so a long write gives way between transactions. */
const BATCH = 32;

export class SqliteVectors extends Vectors {
  private constructor(
    private readonly file: IndexFile,
    private readonly alias: string,
  ) {
    super();
  }

  static async open(path: string, alias: string, logger?: Logger): Promise<SqliteVectors> {
    const vectors = new SqliteVectors(new IndexFile(path, await loadSqlite(), logger), alias);
    // A file that cannot be opened is reported at the start.
    await vectors.active();
    return vectors;
  }

  create(collection: string, dimensions: number): Promise<void> {
    return this.write((catalogue) => catalogue.create(collection, dimensions));
  }

  exists(collection: string): Promise<boolean> {
    return this.read((catalogue) => catalogue.has(collection));
  }

  async drop(collection: string): Promise<void> {
    await this.write((catalogue) => catalogue.drop(collection));
    this.file.forgetRemoved();
  }

  activate(collection: string): Promise<void> {
    return this.write((catalogue) => catalogue.point(this.alias, collection));
  }

  active(): Promise<string | undefined> {
    return this.read((catalogue) => catalogue.behind(this.alias));
  }

  async upsert(collection: string, userId: string, points: readonly Point[]): Promise<void> {
    for (const batch of batchesOf(points, BATCH)) {
      await this.write((catalogue) => upsertPoints(catalogue.tablesOf(collection), userId, batch));
    }
  }

  async remove(collection: string, userId: string, removals: readonly Removal[]): Promise<void> {
    let total = 0;
    for (const batch of batchesOf(removals, BATCH)) {
      let removed: number;
      do {
        removed = await this.write((catalogue) => removePoints(catalogue.tablesOf(collection), userId, batch, BATCH));
        total += removed;
      } while (removed === BATCH);
    }
    if (total > 0) this.file.forgetRemoved();
  }

  /** From every collection in the file, which may have outlived a store that was restored from a backup. */
  async erase(_collections: readonly string[], userId: string): Promise<void> {
    const removeOne = (catalogue: Catalogue): boolean =>
      catalogue.names().some((name) => removeBlock(catalogue.tablesOf(name), userId));
    while (await this.write(removeOne));
    this.file.forgetRemoved(true);
  }

  search(collection: string, userId: string, query: VectorQuery): Promise<Matches> {
    return this.read((catalogue) => searchPoints(catalogue.tablesOf(collection), userId, query));
  }

  lackingDense(collection: string, limit: number): Promise<(RecordKey & { userId: string })[]> {
    const sql = 'SELECT DISTINCT * FROM (SELECT userId, kind, recordId FROM $points WHERE dense IS NULL LIMIT ?)';
    return this.read((catalogue) => catalogue.tablesOf(collection).sql<RecordKey & { userId: string }>(sql).all(limit));
  }

  close(): Promise<void> {
    this.file.close();
    return Promise.resolve();
  }

  private read<Result>(work: (catalogue: Catalogue) => Result): Promise<Result> {
    return new Promise((resolve) => resolve(this.file.read(work)));
  }

  private async write<Result>(work: (catalogue: Catalogue) => Result): Promise<Result> {
    await setImmediate();
    return this.file.write(work);
  }
}
