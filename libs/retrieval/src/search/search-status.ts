import type { SearchStatus } from '@edgeai/schemas';
import type { Embedders } from '../indexing/embedders';
import { fits, type IndexPlan, NO_MODEL } from '../indexing/index-plan';

function named(model: string): string | null {
  return model === NO_MODEL ? null : model;
}

export function searchStatus({ wanted, active, building, filling }: IndexPlan, embedders: Embedders): SearchStatus {
  const embedder = embedders.of(active.model);
  const isChanging = !fits(active, wanted);
  const blocked = isChanging ? embedders.of(wanted)?.hindrance : undefined;
  const standing =
    embedder ??
    (isChanging ? { hindrance: { detail: 'The index is being rebuilt for the embedding model.' } } : undefined);
  const hindrance = standing
    ? standing.hindrance
    : { detail: 'EDGEAI_EMBEDDING_MODEL is none, so only words are matched.' };
  const isRebuilding = building !== undefined || filling !== undefined || (isChanging && !blocked);
  return {
    mode: embedder && !embedder.hindrance ? 'hybrid' : 'lexical',
    embeddingModel: named(active.model),
    ...(blocked ?? hindrance),
    ...(isRebuilding && { reindexing: { embeddingModel: named(wanted) } }),
  };
}
