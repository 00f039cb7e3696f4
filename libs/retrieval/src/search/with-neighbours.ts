import { bestFirst, type Candidate } from './fuse';
import type { PassageReader } from './passage-reader';

const ANCHORS = 5;
/** For the nearest neighbour on each side, and the next. */
const SHARES = [0.3, 0.15];

export function recordKey({ kind, recordId }: Pick<Candidate, 'kind' | 'recordId'>): string {
  return `${kind} ${recordId}`;
}

export function bestOfEachRecord(candidates: readonly Candidate[]): Candidate[] {
  const seen = new Set<string>();
  return candidates.filter((candidate) => seen.size < seen.add(recordKey(candidate)).size);
}

/**
 * An entry often goes on from the one before without naming its subject again, so the best records lend a share of
 * their score to those written just before and after. A record that matches in no way is not brought in by this.
 */
export async function withNeighbours(candidates: readonly Candidate[], reader: PassageReader): Promise<Candidate[]> {
  const lent = new Map<string, number>();
  const anchors = bestOfEachRecord(candidates).slice(0, ANCHORS);
  const lend = async (anchor: Candidate): Promise<void> => {
    for (const side of await reader.neighbours(anchor, SHARES.length)) {
      for (const [distance, recordId] of side.entries()) {
        const key = recordKey({ kind: anchor.kind, recordId });
        lent.set(key, (lent.get(key) ?? 0) + anchor.score * (SHARES[distance] ?? 0));
      }
    }
  };
  await Promise.all(anchors.map(lend));
  const raised = candidates.map((each) => ({ ...each, score: each.score + (lent.get(recordKey(each)) ?? 0) }));
  const highest = Math.max(1, ...raised.map(({ score }) => score));
  return raised.map((each) => ({ ...each, score: each.score / highest })).sort(bestFirst);
}
