import { notFound } from '@edgeai/errors';
import type { Database, Statement } from '@edgeai/store';
import { checkName } from '../check-name';
import { CATALOGUE, CREATE_TABLES, DROP_TABLES, forCollection } from './schema';
import { Tables } from './tables';

/** The collections and aliases in one open file. */
export class Catalogue {
  private readonly known = new Map<string, Tables>();
  private readonly dimensions: Statement<[string], number>;

  constructor(readonly database: Database) {
    database.exec(CATALOGUE);
    this.dimensions = database.prepare<[string], number>('SELECT dimensions FROM collections WHERE name = ?').pluck();
  }

  has(collection: string): boolean {
    return this.dimensionsOf(collection) !== undefined;
  }

  names(): string[] {
    return this.database.prepare<[], string>('SELECT name FROM collections').pluck().all();
  }

  tablesOf(collection: string): Tables {
    const dimensions = this.dimensionsOf(collection);
    if (dimensions === undefined) throw notFound('search index');
    const known = this.known.get(collection);
    if (known?.dimensions === dimensions) return known;
    const tables = new Tables(this.database, collection, dimensions);
    this.known.set(collection, tables);
    return tables;
  }

  create(collection: string, dimensions: number): void {
    if (this.has(collection)) return;
    this.database.prepare('INSERT INTO collections VALUES (?, ?)').run(collection, dimensions);
    this.database.exec(forCollection(collection, CREATE_TABLES));
  }

  drop(collection: string): void {
    if (!this.has(collection)) return;
    this.database.prepare('DELETE FROM collections WHERE name = ?').run(collection);
    this.database.exec(forCollection(collection, DROP_TABLES));
    this.known.delete(collection);
  }

  point(alias: string, collection: string): void {
    if (!this.has(collection)) throw notFound('search index');
    this.database.prepare('REPLACE INTO aliases VALUES (?, ?)').run(alias, collection);
  }

  behind(alias: string): string | undefined {
    return this.database.prepare<[string], string>('SELECT collection FROM aliases WHERE name = ?').pluck().get(alias);
  }

  private dimensionsOf(collection: string): number | undefined {
    checkName(collection);
    return this.dimensions.get(collection);
  }
}
