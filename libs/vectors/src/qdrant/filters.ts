import type { Schemas } from '@qdrant/js-client-rest';
import type { Removal, VectorQuery } from '../vectors';

type Condition = Schemas['FieldCondition'];

const is = (key: string, value: string): Condition => ({ key, match: { value } });
const among = (key: string, values: readonly string[]): Condition => ({ key, match: { any: [...values] } });

export const LACKING_DENSE: Schemas['Filter'] = { must: [is('dense', 'absent')] };

export function ownedBy(userId: string): Schemas['Filter'] {
  return { must: [is('userId', userId)] };
}

export function searchedBy(userId: string, { kinds, without = [] }: VectorQuery): Schemas['Filter'] {
  return {
    must: [is('userId', userId), among('kind', kinds)],
    ...(without.length > 0 && { must_not: [among('recordId', without)] }),
  };
}

export function removedBy(userId: string, removals: readonly Removal[]): Schemas['Filter'] {
  const recordIds = removals.map(({ recordId }) => recordId);
  return {
    // With the ids here, Qdrant takes the candidates from their index and does not try each of the user's points.
    must: [is('userId', userId), among('recordId', recordIds)],
    should: removals.map(({ kind, recordId, keep }) => ({
      must: [is('kind', kind), is('recordId', recordId)],
      ...(keep !== undefined && { must_not: [is('revision', keep)] }),
    })),
  };
}
