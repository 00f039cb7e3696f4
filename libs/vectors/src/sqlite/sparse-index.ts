import type { Match, Place, SparseVector } from '../vectors';
import { Best } from './best';
import { type Block, pointId, SLOTS, viewOf, withoutSlots } from './blocks';
import type { Tables } from './tables';

/** A posting is a 16-bit slot and a 32-bit weight. One row packs a block's postings for one term. */
const WIDTH = 6;

export function addPostings(tables: Tables, block: number, points: { slot: number; sparse: SparseVector }[]): void {
  const byTerm = new Map<number, Buffer>();
  for (const { slot, sparse } of points) {
    sparse.indices.forEach((term, index) => {
      const posting = Buffer.allocUnsafe(WIDTH);
      posting.writeFloatLE(sparse.values[index] ?? 0, posting.writeUInt16LE(slot));
      const earlier = byTerm.get(term);
      byTerm.set(term, earlier ? Buffer.concat([earlier, posting]) : posting);
    });
  }
  // `||` keeps every byte, but calls the result text.
  const append = tables.sql(`INSERT INTO $postings VALUES (?, ?, ?)
    ON CONFLICT DO UPDATE SET packed = CAST(packed || excluded.packed AS BLOB)`);
  for (const [term, packed] of byTerm) append.run(block, term, packed);
}

export function removePostings(tables: Tables, block: number, slots: ReadonlySet<number>, terms: Set<number>): void {
  const rows = tables.sql<{ term: number; packed: Buffer }>(
    'SELECT term, packed FROM $postings WHERE block = ? AND term IN (SELECT value FROM json_each(?))',
  );
  for (const { term, packed } of rows.all(block, JSON.stringify([...terms]))) {
    const rest = withoutSlots(packed, WIDTH, slots);
    if (rest.length === 0) tables.sql('DELETE FROM $postings WHERE block = ? AND term = ?').run(block, term);
    else tables.sql('UPDATE $postings SET packed = ? WHERE block = ? AND term = ?').run(rest, block, term);
  }
}

function accumulate(sums: Float64Array, postings: DataView, rarity: number): void {
  for (let at = 0, end = postings.byteLength; at < end; at += WIDTH) {
    const slot = postings.getUint16(at, true);
    sums[slot] = (sums[slot] ?? 0) + rarity * postings.getFloat32(at + 2, true);
  }
}

/** `blocks` are all the user's, since a term's rarity is judged across kinds. Matches come only from `wanted`. */
export function searchSparse(
  tables: Tables,
  { blocks, wanted }: { blocks: readonly Block[]; wanted: readonly Block[] },
  query: { terms: readonly number[]; limit: number; excluded: ReadonlySet<number> },
): Match[] {
  const population = blocks.reduce((sum, { withTerms }) => sum + withTerms, 0);
  const blockIds = JSON.stringify(blocks.map(({ id }) => id));
  const postings = tables.sql<[number, Buffer]>(
    'SELECT block, packed FROM $postings WHERE block IN (SELECT value FROM json_each(?)) AND term = ?',
  );
  const scores = new Map(wanted.map(({ id }) => [id, new Float64Array(SLOTS)]));
  for (const term of query.terms) {
    const rows = postings.raw().all(blockIds, term);
    const holders = rows.reduce((sum, [, packed]) => sum + packed.length / WIDTH, 0);
    const rarity = Math.log((population + 1) / (holders + 0.5));
    for (const [block, packed] of rows) {
      const sums = scores.get(block);
      if (sums) accumulate(sums, viewOf(packed), rarity);
    }
  }

  const best = new Best(query.limit, query.excluded, 0);
  for (const [block, sums] of scores) {
    for (let slot = 0; slot < SLOTS; slot++) best.offer(pointId(block, slot), sums[slot] ?? 0);
  }
  const places = tables.sql<Place>(
    'SELECT kind, recordId, revision, part, section, start, "end" FROM $points WHERE id = ?',
  );
  return best.ranked().flatMap(({ id, score }) => places.all(id).map((place) => ({ ...place, score })));
}
