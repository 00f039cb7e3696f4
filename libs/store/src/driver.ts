export type Scalar = string | number;

/** What an adapter needs to know to hold a collection. */
export interface Table {
  name: string;
  keys: readonly string[];
  /** The keys that hold a list of terms. Each leads one index, whose other key gives the order of its matches. */
  termKeys?: readonly string[];
  /** Whether rows can expire. Counting is faster when they cannot. */
  expires?: boolean;
  indexes: readonly Index[];
}

export interface Index<Key extends string = string> {
  keys: readonly Key[];
  /** No two records of one user may share these values. Records that lack one of them never collide. */
  unique?: boolean;
  /** Serves `locate`. It is not led by the user's id, and holds only records that have all of its keys. */
  acrossUsers?: boolean;
}

export interface Row {
  userId: string;
  id: string;
  version: number;
  /** The values queries can see. A key with no value is left out. */
  keys: Record<string, Scalar | string[]>;
  /** Milliseconds since the epoch. From then on the row is invisible, and it is deleted soon after. */
  expiresAt?: number;
  plain?: string;
  sealed: Buffer;
}

export type Comparison =
  | { key: string; operator: 'eq' | 'gt' | 'gte' | 'lt' | 'lte'; value: Scalar }
  | { key: string; operator: 'all' | 'any'; value: string[] };

export interface Filter {
  /** Null spans all users. */
  userId: string | null;
  comparisons: readonly Comparison[];
}

/** Rows come ordered by `key`, then by id. Rows with no value for `key` are left out. */
export interface Order {
  key: string;
  descending: boolean;
  after?: { value: Scalar; id: string };
}

/**
 * The port a database implements. It sees only sealed rows and scalar keys, and needs no transactions.
 * A write is durable when it resolves. A database that cannot be reached in time throws `backend_unavailable`.
 */
export interface Driver {
  /** Creates the table, keys and indexes that are missing. It changes nothing when all exist. */
  ensure(table: Table): Promise<void>;
  /** False when the id or a unique index is taken. */
  insert(table: Table, row: Row): Promise<boolean>;
  get(table: Table, userId: string, id: string): Promise<Row | undefined>;
  /** `stale` when the stored version is not `expectedVersion`, which is all that concurrent writers need. */
  replace(table: Table, row: Row, expectedVersion: number): Promise<'replaced' | 'stale' | 'duplicate'>;
  delete(table: Table, userId: string, id: string): Promise<boolean>;
  deleteMany(table: Table, filter: Filter): Promise<number>;
  count(table: Table, filter: Filter): Promise<number>;
  /** The rows come without their lists of terms, which can be longer than all the rest. */
  find(table: Table, filter: Filter, order: Order, limit: number): Promise<Row[]>;
  /** All of a user's rows, in a fixed order, from the one after this id. */
  scan(table: Table, userId: string, afterId: string | undefined, limit: number): Promise<Row[]>;
  /** Of every table in the database, whoever declared it. */
  tableNames(): Promise<string[]>;
  /** Deletes a user's rows, expired ones too, a few at a time. `beforeEach` can stop that by throwing. */
  deleteOwned(tableName: string, userId: string, beforeEach: () => Promise<void>): Promise<void>;
  /** Removes the traces of deleted rows from the files, as far as the database allows. */
  scrub(thorough: boolean): Promise<void>;
  /** For the readiness probe. */
  ping(): Promise<void>;
  close(): Promise<void>;
}

export function indexName(table: Table, index: Index): string {
  return [table.name, ...index.keys, index.unique ? 'unique' : index.acrossUsers ? 'all' : 'user'].join('_');
}

/** The id ends every index that is not unique, so that pages are read in index order. */
export function indexColumns(index: Index, column: (key: string) => string): string[] {
  return [...(index.acrossUsers ? [] : ['userId']), ...index.keys.map(column), ...(index.unique ? [] : ['id'])];
}
