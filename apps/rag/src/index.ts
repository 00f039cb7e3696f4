import type { ServiceDefinition } from '@edgeai/hosting';
import { INDEXING_CONCURRENCY, RagModule } from './rag.module';

/** Searches mostly wait for one another's turn at the model, so this is a safeguard and not a measure of capacity. */
const SEARCH_CONCURRENCY = 64;

export const rag: ServiceDefinition = {
  module: RagModule,
  queues: () => ({ search: SEARCH_CONCURRENCY, indexing: INDEXING_CONCURRENCY }),
  started: (app) => void app.get(RagModule).start(),
  stopping: (app) => app.get(RagModule).stopIndexing(),
};
