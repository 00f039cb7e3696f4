/** Hashed search terms, as unsigned 32-bit numbers without repeats, and a positive weight for each. */
export interface SparseVector {
  indices: number[];
  values: number[];
}

/** A record of one user. */
export interface RecordKey {
  kind: string;
  recordId: string;
}

/** Where a passage lies in its record. It holds no text. */
export interface Place extends RecordKey {
  /** A keyed digest of what the record said when it was indexed. */
  revision: string;
  part: number;
  section: number;
  start: number;
  end: number;
}

/** Its identity is its user and its whole place. */
export interface Point extends Place {
  /** Of unit length. Absent while the embedding model cannot be had. */
  dense?: Float32Array;
  sparse: SparseVector;
}

export interface Match extends Place {
  score: number;
}

export interface VectorQuery {
  kinds: readonly string[];
  /** Record ids to leave out. */
  without?: readonly string[];
  dense?: Float32Array;
  /** Distinct hashed terms. */
  terms: readonly number[];
  /** For each of the two lists. */
  limit: number;
}

/** Both lists come best first. They are fused above the port, so that every adapter ranks alike. */
export interface Matches {
  /** Scored by cosine. Empty when the query has no dense vector. */
  dense: Match[];
  /**
   * Scored by the sum, over the shared terms, of the point's weight times ln((N + 1) / (n + 0.5)). N counts this
   * user's points that have any term and n those that have this one, in all kinds, whatever the query leaves out.
   */
  sparse: Match[];
}

/** A record's points are removed, apart from those of the revision `keep`. */
export interface Removal extends RecordKey {
  keep?: string;
}

/**
 * The port for search indexes. All in it can be rebuilt from the store. A collection holds one model's vectors, and
 * its name is lower-case letters, digits and underscores. A write is searchable and durable when it resolves.
 * A backend that cannot be reached in time throws `backend_unavailable`, and a missing collection `not_found`.
 */
export abstract class Vectors {
  /** Changes nothing if the collection exists. With 0 dimensions it holds no dense vectors. */
  abstract create(collection: string, dimensions: number): Promise<void>;
  abstract exists(collection: string): Promise<boolean>;
  /** Changes nothing if the collection is gone. */
  abstract drop(collection: string): Promise<void>;
  /** Points the one alias at this collection, atomically. */
  abstract activate(collection: string): Promise<void>;
  /** The collection behind the alias. */
  abstract active(): Promise<string | undefined>;

  abstract upsert(collection: string, userId: string, points: readonly Point[]): Promise<void>;
  abstract remove(collection: string, userId: string, removals: readonly Removal[]): Promise<void>;
  /** Removes all of a user's points from those of these collections that exist, and from any other that is surely ours. */
  abstract erase(collections: readonly string[], userId: string): Promise<void>;
  abstract search(collection: string, userId: string, query: VectorQuery): Promise<Matches>;
  /** Among the first `limit` points that have no dense vector, the distinct records, across users. */
  abstract lackingDense(collection: string, limit: number): Promise<(RecordKey & { userId: string })[]>;

  abstract close(): Promise<void>;
}
