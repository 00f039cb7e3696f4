import type { Match, Matches, Place } from '@edgeai/vectors';

export interface Candidate extends Place {
  score: number;
  /** Unknown for a passage that only its words found. */
  cosine?: number;
}

function keyOf({ kind, recordId, revision, part, section, start }: Place): string {
  return [kind, recordId, revision, part, section, start].join(' ');
}

/** From 0 to 1. A list that was cut off starts at its last score, and a whole one at the least that counts as a match. */
function scaled(matches: readonly Match[], limit: number, floor: number): (score: number) => number {
  const low = matches[limit - 1]?.score ?? floor;
  const high = matches[0]?.score ?? low;
  return (score) => (high > low ? (score - low) / (high - low) : 1);
}

/** Ties go to the newer record, whatever order an adapter gave them in. */
export function bestFirst(one: Candidate, other: Candidate): number {
  return (
    other.score - one.score ||
    other.recordId.localeCompare(one.recordId) ||
    one.part - other.part ||
    one.section - other.section ||
    one.start - other.start
  );
}

/** The mean of each passage's min-max scaled scores, which ranks better here than reciprocal rank fusion does. */
export function fuse(matches: Matches, limit: number, leastCosine: number): Candidate[] {
  const dense = matches.dense.filter(({ score }) => score > leastCosine);
  const { sparse } = matches;
  const share = dense.length > 0 && sparse.length > 0 ? 0.5 : 1;
  const [scaleDense, scaleSparse] = [scaled(dense, limit, leastCosine), scaled(sparse, limit, 0)];
  const candidates = new Map<string, Candidate>(
    dense.map((match) => [keyOf(match), { ...match, cosine: match.score, score: share * scaleDense(match.score) }]),
  );
  for (const match of sparse) {
    const known = candidates.get(keyOf(match));
    candidates.set(keyOf(match), {
      ...(known ?? match),
      score: (known?.score ?? 0) + share * scaleSparse(match.score),
    });
  }
  return [...candidates.values()].sort(bestFirst);
}
