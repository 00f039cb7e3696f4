import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Embedder } from '@edgeai/embeddings';
import type { Section, UserId } from '@edgeai/schemas';
import type { Place, Vectors } from '@edgeai/vectors';
import { chunk, estimatingRuler, type Ruler } from '../chunking/chunk';
import type { HashedTerms } from '../terms/hashed-terms';
import { unlessUnavailable } from './unless-unavailable';

/** A section on its way into the index. */
export interface Piece {
  place: Omit<Place, 'start' | 'end'>;
  section: Section;
  context: string | undefined;
}

export interface Destination {
  vectors: Vectors;
  collection: string;
  embedder: Embedder | undefined;
  userId: UserId;
  terms: HashedTerms;
}

/** Few enough that storing them does not hold up a search in the same process. */
const POINTS_A_WRITE = 8;

async function passagesOf(pieces: readonly Piece[], ruler: Ruler): Promise<(Place & { text: string })[]> {
  const chunked = pieces.map(async ({ place, section, context }) =>
    (await chunk(section, context, ruler)).map((passage) => ({ ...place, ...passage })),
  );
  return (await Promise.all(chunked)).flat();
}

/** Without the model the points get terms only, and the keeper has them made again once it is back. */
export async function writePoints(pieces: readonly Piece[], to: Destination, signal: AbortSignal): Promise<void> {
  const fitted = await unlessUnavailable(to.embedder && passagesOf(pieces, to.embedder));
  const passages = fitted ?? (await passagesOf(pieces, estimatingRuler));
  let embedder = fitted && to.embedder;
  const batchAt = (at: number): typeof passages => passages.slice(at, at + POINTS_A_WRITE);
  const embed = async (at: number): Promise<Float32Array[] | undefined> => {
    const texts = batchAt(at).map(({ text }) => text);
    const dense = await unlessUnavailable(texts.length > 0 ? embedder?.embedPassages(texts) : undefined);
    if (!dense) embedder = undefined;
    return dense;
  };
  const store = (at: number, dense: Float32Array[] | undefined): Promise<void> => {
    const points = batchAt(at).map(({ text, ...place }, row) => ({
      ...place,
      dense: dense?.[row],
      sparse: to.terms.ofPassage(text),
    }));
    return to.vectors.upsert(to.collection, to.userId, points);
  };

  let dense = await embed(0);
  for (let at = 0; at < passages.length; at += POINTS_A_WRITE) {
    signal.throwIfAborted();
    const ready = dense;
    // The model works on the next batch while this one is stored.
    [dense] = await Promise.all([embed(at + POINTS_A_WRITE), nextTurn().then(() => store(at, ready))]);
  }
}
