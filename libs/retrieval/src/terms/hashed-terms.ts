import type { UserKey } from '@edgeai/crypto';
import type { SparseVector } from '@edgeai/vectors';
import { termsOf } from './terms-of';

/** BM25. The usual length is fixed, since a weight is stored before the user's other passages are known. */
const [SATURATION, LENGTH_SHARE, USUAL_LENGTH] = [0.9, 0.4, 64];

/** Turns one user's words into numbers that mean nothing without their key. Keep one for no longer than a job. */
export class HashedTerms {
  private readonly known = new Map<string, number>();

  constructor(private readonly key: UserKey) {}

  ofQuery(text: string): number[] {
    return [...new Set(termsOf(text).map((term) => this.hash(term)))];
  }

  ofPassage(text: string): SparseVector {
    const terms = termsOf(text);
    const counts = new Map<number, number>();
    for (const index of terms.map((term) => this.hash(term))) counts.set(index, (counts.get(index) ?? 0) + 1);
    const damping = SATURATION * (1 - LENGTH_SHARE + (LENGTH_SHARE * terms.length) / USUAL_LENGTH);
    // Sorted, so that the order of the words is not stored.
    const sorted = [...counts].sort(([one], [other]) => one - other);
    return {
      indices: sorted.map(([index]) => index),
      values: sorted.map(([, count]) => (count * (SATURATION + 1)) / (count + damping)),
    };
  }

  private hash(term: string): number {
    const index = this.known.get(term) ?? parseInt(this.key.hash('search term', term).slice(0, 8), 16);
    this.known.set(term, index);
    return index;
  }
}
