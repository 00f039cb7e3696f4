import type { Match } from '../vectors';
import { Best } from './best';
import { type Block, bytesOf, pointId, viewOf, withoutSlots } from './blocks';
import { estimate, productsOf, sketchOf, sketchWidth } from './sketch';
import type { Tables } from './tables';

function sketchesOf(tables: Tables, block: number): Buffer {
  return tables.sql<Buffer>('SELECT packed FROM $sketches WHERE block = ?').pluck().get(block) ?? Buffer.alloc(0);
}

function save(tables: Tables, block: number, packed: Buffer): void {
  if (packed.length === 0) tables.sql('DELETE FROM $sketches WHERE block = ?').run(block);
  else tables.sql('REPLACE INTO $sketches VALUES (?, ?)').run(block, packed);
}

export function addSketches(tables: Tables, block: number, points: { slot: number; dense?: Float32Array }[]): void {
  const added = points.flatMap(({ slot, dense }) => (dense ? [sketchOf(slot, dense)] : []));
  if (added.length > 0) save(tables, block, Buffer.concat([sketchesOf(tables, block), ...added]));
}

export function removeSketches(tables: Tables, block: number, slots: ReadonlySet<number>): void {
  save(tables, block, withoutSlots(sketchesOf(tables, block), sketchWidth(tables.dimensions), slots));
}

/**
 * Sketches choose the candidates, and sqlite-vec ranks those by exact cosine. Its `vec0` tables are not used: they
 * reserve a whole chunk for each user, and their scan takes twice as long, even at eight bits a dimension.
 */
export function searchDense(
  tables: Tables,
  blocks: readonly Block[],
  query: { dense: Float32Array; limit: number; excluded: ReadonlySet<number> },
): Match[] {
  const products = productsOf(query.dense);
  const width = sketchWidth(tables.dimensions);
  const candidates = new Best(2 * query.limit + 100, query.excluded);
  for (const { id } of blocks) {
    const packed = viewOf(sketchesOf(tables, id));
    for (let at = 0, end = packed.byteLength; at < end; at += width) {
      candidates.offer(pointId(id, packed.getUint16(at, true)), estimate(products, packed, at));
    }
  }
  const ranking = tables.sql<Match>(`
    SELECT kind, recordId, revision, part, section, start, "end", 1 - vec_distance_cosine(dense, ?) AS score
    FROM $points WHERE id IN (SELECT value FROM json_each(?)) ORDER BY score DESC LIMIT ?`);
  return ranking.all(bytesOf(query.dense), JSON.stringify(candidates.ranked().map(({ id }) => id)), query.limit);
}
