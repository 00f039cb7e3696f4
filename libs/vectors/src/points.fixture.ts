import type { Point, VectorQuery } from './vectors';

export function unit(...values: number[]): Float32Array {
  const length = Math.hypot(...values);
  return Float32Array.from(values, (value) => value / length);
}

export function weights(byTerm: Record<number, number>): Point['sparse'] {
  return { indices: Object.keys(byTerm).map(Number), values: Object.values(byTerm) };
}

export function point(recordId: string, changes: Partial<Point> = {}): Point {
  const place = { kind: 'note', recordId, revision: 'first', part: 0, section: 0, start: 0, end: 10 };
  return { ...place, dense: unit(1, 0, 0), sparse: weights({ 1: 1 }), ...changes };
}

/** It finds every point that `point` makes without changes, in both lists. */
export function query(changes: Partial<VectorQuery> = {}): VectorQuery {
  return { kinds: ['note', 'fact'], dense: unit(1, 0, 0), terms: [1], limit: 10, ...changes };
}

/** Numbers from 0 to 1, the same on every run. */
export function seeded(): () => number {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}
