import { BREAKS, type Span } from './spans';

export type Measured = Span & { tokens: number };

/** The most of a chunk that the next one repeats. No span may be larger. */
export const OVERLAP_SHARE = 1 / 4;
/** A chunk that is this full may end early at a better break. */
const FULL_ENOUGH = 0.6;

/** The index after the last span of the chunk that starts at `first`. */
function chunkEnd(spans: readonly Measured[], first: number, budget: number): number {
  let best = { end: first + 1, break: -1 };
  let tokens = 0;
  for (let at = first; at < spans.length; at++) {
    const span = spans[at] as Measured;
    if ((tokens += span.tokens) > budget) return best.end;
    const quality = tokens >= budget * FULL_ENOUGH ? span.break : -1;
    if (quality >= best.break) best = { end: at + 1, break: quality };
  }
  return spans.length;
}

/** Where the next chunk starts: one span back, or the start of that span's sentence if it is near enough. */
function overlapStart(spans: readonly Measured[], first: number, end: number, budget: number): number {
  let tokens = 0;
  for (let at = end - 1; at > first; at--) {
    if ((tokens += spans[at]?.tokens ?? 0) > budget * OVERLAP_SHARE) break;
    if (spans[at - 1]?.break !== BREAKS.word) return at;
  }
  return Math.max(end - 1, first + 1);
}

/** Overlapping chunks of at most `budget` tokens that cover every span, ending with a paragraph where they can. */
export function pack(spans: readonly Measured[], budget: number): { start: number; end: number }[] {
  const chunks: { start: number; end: number }[] = [];
  for (let first = 0; first < spans.length;) {
    const end = chunkEnd(spans, first, budget);
    chunks.push({ start: spans[first]?.start ?? 0, end: spans[end - 1]?.end ?? 0 });
    first = end === spans.length ? end : overlapStart(spans, first, end, budget);
  }
  return chunks;
}
