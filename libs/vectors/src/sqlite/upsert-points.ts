import { identityOf } from '../identity-of';
import type { Point } from '../vectors';
import { bytesOf, pointId, SLOTS } from './blocks';
import { addSketches } from './dense-index';
import { groupBy } from './group-by';
import { deletePoints } from './remove-points';
import { addPostings } from './sparse-index';
import type { Tables } from './tables';

/** One block takes them all, so that the room left by removals is used again without scattering the write. */
function blockWithRoom(tables: Tables, userId: string, kind: string, count: number): number {
  const roomy = tables.sql<number>(
    'SELECT id FROM $blocks WHERE userId = ? AND kind = ? AND size <= ? ORDER BY size DESC LIMIT 1',
  );
  return (
    roomy.pluck().get(userId, kind, SLOTS - count) ??
    Number(tables.sql('INSERT INTO $blocks VALUES (NULL, ?, ?, 0, 0)').run(userId, kind).lastInsertRowid)
  );
}

function insert(tables: Tables, userId: string, block: number, points: readonly Point[]): void {
  const inBlock = tables.sql<number>('SELECT id FROM $points WHERE id >= ? AND id < ?').pluck();
  const taken = new Set(inBlock.all(pointId(block, 0), pointId(block + 1, 0)));
  const insertion = tables.sql(`INSERT INTO $points
    VALUES (:id, :userId, :kind, :recordId, :revision, :part, :section, :start, :end, :terms, :dense)`);
  let slot = -1;
  const placed = points.map((point) => {
    do slot++;
    while (taken.has(pointId(block, slot)));
    const terms = bytesOf(Uint32Array.from(point.sparse.indices));
    insertion.run({
      ...point,
      id: pointId(block, slot),
      userId,
      terms,
      dense: point.dense ? bytesOf(point.dense) : null,
    });
    return { ...point, slot };
  });
  addSketches(tables, block, placed);
  addPostings(tables, block, placed);
  tables
    .sql('UPDATE $blocks SET size = size + ?, withTerms = withTerms + ? WHERE id = ?')
    .run(points.length, points.filter(({ sparse }) => sparse.indices.length > 0).length, block);
}

/** Takes no more points than fit in a block. */
export function upsertPoints(tables: Tables, userId: string, points: readonly Point[]): void {
  for (const { dense } of points) tables.checkLength(dense);
  const distinct = [...new Map(points.map((point) => [identityOf(point), point])).values()];
  const existing = tables.sql<number>(`SELECT id FROM $points
    WHERE (userId, recordId, kind, revision, part, section, start, "end")
      = (:userId, :recordId, :kind, :revision, :part, :section, :start, :end)`);
  deletePoints(
    tables,
    distinct.flatMap((point) => existing.pluck().all({ ...point, userId })),
  );
  for (const [kind, ofKind] of groupBy(distinct, (point) => point.kind)) {
    insert(tables, userId, blockWithRoom(tables, userId, kind, ofKind.length), ofKind);
  }
}
