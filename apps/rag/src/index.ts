import type { ServiceDefinition } from '@edgeai/hosting';
import { INDEXING_CONCURRENCY, RagModule } from './rag.module';

/** Searches mostly wait for one another's turn at the model, so this is a safeguard and not a measure of capacity. */
const SEARCH_CONCURRENCY = 64;
/** They share one process with indexing, so more would only wait there, past the reach of a cancellation. */
const EMBEDDING_CONCURRENCY = 2;

export const rag: ServiceDefinition = {
  module: RagModule,
  queues: () => ({ search: SEARCH_CONCURRENCY, indexing: INDEXING_CONCURRENCY, embedding: EMBEDDING_CONCURRENCY }),
  started: (app) => app.get(RagModule).start(),
  stopping: (app) => app.get(RagModule).stopIndexing(),
};
