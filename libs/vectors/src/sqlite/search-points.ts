import type { Matches, VectorQuery } from '../vectors';
import type { Block } from './blocks';
import { searchDense } from './dense-index';
import { searchSparse } from './sparse-index';
import type { Tables } from './tables';

export function searchPoints(tables: Tables, userId: string, query: VectorQuery): Matches {
  const { kinds, without = [], dense, terms, limit } = query;
  tables.checkLength(dense);
  const blocks = tables.sql<Block>('SELECT id, kind, withTerms FROM $blocks WHERE userId = ?').all(userId);
  const wanted = blocks.filter(({ kind }) => kinds.includes(kind));
  const ofRecord = tables.sql<number>('SELECT id FROM $points WHERE userId = ? AND recordId = ?').pluck();
  const excluded = new Set(without.flatMap((recordId) => ofRecord.all(userId, recordId)));
  return {
    dense: dense ? searchDense(tables, wanted, { dense, limit, excluded }) : [],
    sparse: searchSparse(tables, { blocks, wanted }, { terms, limit, excluded }),
  };
}
