import type { Schemas } from '@qdrant/js-client-rest';

export const DENSE = 'dense';
export const SPARSE = 'sparse';

export function collectionOf(dimensions: number): Schemas['CreateCollection'] {
  return {
    vectors: dimensions > 0 ? { [DENSE]: { size: dimensions, distance: 'Cosine' } } : {},
    sparse_vectors: { [SPARSE]: { modifier: 'idf' } },
    // No search crosses users, so there is a graph for each user and none for the whole collection.
    hnsw_config: { m: 0, payload_m: 16 },
  };
}

/** Every field that a filter names. A server in strict mode refuses filters on any other. */
export const PAYLOAD_INDEXES: Record<string, Schemas['PayloadFieldSchema']> = {
  userId: { type: 'keyword', is_tenant: true },
  kind: { type: 'keyword', enable_hnsw: false },
  recordId: { type: 'keyword', enable_hnsw: false },
  revision: { type: 'keyword', enable_hnsw: false },
  dense: { type: 'keyword', enable_hnsw: false },
};
