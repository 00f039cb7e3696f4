import type { Schemas } from '@qdrant/js-client-rest';
import type { VectorQuery } from '../vectors';
import { ownedBy, searchedBy } from './filters';
import { DENSE, SPARSE } from './layout';

/** `idf` came with Qdrant 1.19, and is missing from the types of this client. */
type ScopedParameters = Schemas['SearchParams'] & { idf: { corpus: Schemas['Filter'] } };

/** The sparse search, and then the dense one if the query has a vector. */
export function searchesOf(userId: string, query: VectorQuery): Schemas['QueryRequest'][] {
  const shared = { filter: searchedBy(userId, query), limit: query.limit, with_payload: true };
  const params: ScopedParameters = { idf: { corpus: ownedBy(userId) } };
  const terms = { indices: [...query.terms], values: query.terms.map(() => 1) };
  return [
    { ...shared, using: SPARSE, query: terms, params },
    ...(query.dense ? [{ ...shared, using: DENSE, query: Array.from(query.dense) }] : []),
  ];
}
