import { DomainError } from '@edgeai/errors';
import type { Database, Statement } from '@edgeai/store';
import { forCollection } from './schema';

/** One collection's tables. */
export class Tables {
  private readonly statements = new Map<string, Statement>();

  constructor(
    private readonly database: Database,
    private readonly collection: string,
    readonly dimensions: number,
  ) {}

  sql<Row>(text: string): Statement<unknown[], Row> {
    const statement = this.statements.get(text) ?? this.database.prepare(forCollection(this.collection, text));
    this.statements.set(text, statement);
    return statement as Statement<unknown[], Row>;
  }

  checkLength(dense: Float32Array | undefined): void {
    if (dense === undefined || (dense.length === this.dimensions && dense.length > 0)) return;
    const message = `The collection holds vectors of ${this.dimensions} dimensions, not ${dense.length}.`;
    throw new DomainError('invalid_request', message);
  }
}
