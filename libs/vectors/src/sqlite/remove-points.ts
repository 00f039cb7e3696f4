import type { Removal } from '../vectors';
import { blockOf, pointId, slotOf } from './blocks';
import { removeSketches } from './dense-index';
import { groupBy } from './group-by';
import { removePostings } from './sparse-index';
import type { Tables } from './tables';

export function deletePoints(tables: Tables, ids: readonly number[]): void {
  const deletion = tables.sql<Buffer>('DELETE FROM $points WHERE id = ? RETURNING terms').pluck();
  for (const [block, inBlock] of groupBy(ids, blockOf)) {
    const termLists = inBlock.flatMap((id) => deletion.all(id)).filter((list) => list.length > 0);
    const terms = new Set(termLists.flatMap((list) => [...new Uint32Array(new Uint8Array(list).buffer)]));
    const slots = new Set(inBlock.map(slotOf));
    removePostings(tables, block, slots, terms);
    removeSketches(tables, block, slots);
    tables
      .sql('UPDATE $blocks SET size = size - ?, withTerms = withTerms - ? WHERE id = ?')
      .run(slots.size, termLists.length, block);
    tables.sql('DELETE FROM $blocks WHERE id = ? AND size = 0').run(block);
  }
}

/** Removes at most `limit` points, and says how many it removed. */
export function removePoints(tables: Tables, userId: string, removals: readonly Removal[], limit: number): number {
  const doomed = tables.sql<number>(
    'SELECT id FROM $points WHERE userId = ? AND recordId = ? AND kind = ? AND revision IS NOT ? LIMIT ?',
  );
  const found = removals.flatMap(({ recordId, kind, keep }) =>
    doomed.pluck().all(userId, recordId, kind, keep ?? null, limit),
  );
  const ids = [...new Set(found)].slice(0, limit);
  deletePoints(tables, ids);
  return ids.length;
}

/** Removes one of the user's blocks, whole. False when they have none. */
export function removeBlock(tables: Tables, userId: string): boolean {
  const block = tables.sql<number>('SELECT id FROM $blocks WHERE userId = ? LIMIT 1').pluck().get(userId);
  if (block === undefined) return false;
  tables.sql('DELETE FROM $points WHERE id >= ? AND id < ?').run(pointId(block, 0), pointId(block + 1, 0));
  tables.sql('DELETE FROM $postings WHERE block = ?').run(block);
  tables.sql('DELETE FROM $sketches WHERE block = ?').run(block);
  tables.sql('DELETE FROM $blocks WHERE id = ?').run(block);
  return true;
}
