import type { Schemas } from '@qdrant/js-client-rest';
import { v5 as uuidOf } from 'uuid';
import { z } from 'zod';
import { identityOf } from '../identity-of';
import type { Match, Point } from '../vectors';
import { DENSE, SPARSE } from './layout';

const NAMESPACE = '3f0b6c1e-52d7-4a89-9b3c-7e41d8a2f605';

export const ownedRecord = z.object({ userId: z.string(), kind: z.string(), recordId: z.string() });
const place = z.object({
  kind: z.string(),
  recordId: z.string(),
  revision: z.string(),
  part: z.number(),
  section: z.number(),
  start: z.number(),
  end: z.number(),
});

export function structOf(userId: string, point: Point): Schemas['PointStruct'] {
  const { dense, sparse } = point;
  return {
    // An upsert replaces the point with this id whoever owns it, so the user is part of the id.
    id: uuidOf(JSON.stringify(userId) + identityOf(point), NAMESPACE),
    vector: {
      ...(dense && { [DENSE]: Array.from(dense) }),
      // Qdrant would count an empty sparse vector among the points by which it judges a term's rarity.
      ...(sparse.indices.length > 0 && { [SPARSE]: { indices: sparse.indices, values: sparse.values } }),
    },
    // Parsing drops any other member that the caller's object has, such as its text.
    payload: { ...place.parse(point), userId, dense: dense ? 'present' : 'absent' },
  };
}

/** A generous estimate of a point's size as JSON. */
export function bytesOf({ dense, sparse }: Point): number {
  return 1000 + 25 * ((dense?.length ?? 0) + 2 * sparse.indices.length);
}

export function matchOf({ payload, score }: Schemas['ScoredPoint']): Match {
  return { ...place.parse(payload), score };
}
