import { join } from 'node:path';
import type { Settings } from '@edgeai/config';
import { Keyring } from '@edgeai/crypto';
import { createEmbedder } from '@edgeai/embeddings';
import { DomainError } from '@edgeai/errors';
import { Extractor } from '@edgeai/extraction';
import { LOGGER, type Named, provide, SETTINGS } from '@edgeai/hosting';
import { Embedders, Indexer, IndexKeeper, IndexPlans, Searcher, sourcesOf } from '@edgeai/retrieval';
import { Store } from '@edgeai/store';
import { every, type Logger, type Repeating } from '@edgeai/telemetry';
import { openVectors, Vectors } from '@edgeai/vectors';
import { Inject, Module, type OnApplicationShutdown } from '@nestjs/common';
import { EmbeddingsController } from './embeddings.controller';
import { RagController } from './rag.controller';

export const INDEXING_CONCURRENCY = 16;

const SOURCES: Named<ReturnType<typeof sourcesOf>> = Symbol('sources');

/** Relative to dist/, where this file runs from. */
function built(program: string): URL {
  return new URL(`./${program}.js`, import.meta.url);
}

function vectorsFor(settings: Settings, logger: Logger): Promise<Vectors> {
  const { QDRANT_URL: qdrantUrl, QDRANT_API_KEY: apiKey, EDGEAI_BACKEND_TIMEOUT_MS: timeoutMs } = settings;
  const sqliteFile = join(settings.EDGEAI_DATA_DIR, 'search.sqlite');
  const location = qdrantUrl === undefined ? { sqliteFile } : { qdrantUrl, apiKey, timeoutMs };
  return openVectors({ location, alias: settings.EDGEAI_QDRANT_ALIAS, logger });
}

@Module({
  controllers: [RagController, EmbeddingsController],
  providers: [
    provide(Vectors, [SETTINGS, LOGGER], vectorsFor),
    provide(Embedders, [SETTINGS], (settings) => {
      return new Embedders((model) => createEmbedder(model, { settings, entry: built('embedder-process') }));
    }),
    provide(Extractor, [SETTINGS], ({ EDGEAI_PARSE_SECONDS: seconds, EDGEAI_PARSE_MEMORY_MB: memoryLimitMb }) => {
      return new Extractor({ entry: built('extractor-process'), timeLimitMs: seconds * 1000, memoryLimitMb });
    }),
    provide(SOURCES, [Store, Extractor], sourcesOf),
    provide(
      IndexPlans,
      [Store, Vectors, Embedders, SETTINGS, LOGGER],
      (store, vectors, embedders, settings, logger) => {
        const { EDGEAI_EMBEDDING_MODEL: model, EDGEAI_QDRANT_ALIAS: alias } = settings;
        return new IndexPlans(store, vectors, embedders, { model, alias }, logger);
      },
    ),
    provide(
      IndexKeeper,
      [Store, IndexPlans, Vectors, Embedders, SOURCES, LOGGER],
      (...needs) => new IndexKeeper(...needs),
    ),
    provide(
      Indexer,
      [SOURCES, IndexPlans, Vectors, Embedders, Keyring],
      (...needs) => new Indexer(...needs, INDEXING_CONCURRENCY),
    ),
    provide(Searcher, [SOURCES, IndexPlans, Vectors, Embedders, Keyring], (...needs) => new Searcher(...needs)),
  ],
})
export class RagModule implements OnApplicationShutdown {
  private readonly stopping = new AbortController();
  private tending: Repeating | undefined;

  constructor(
    private readonly keeper: IndexKeeper,
    private readonly indexer: Indexer,
    private readonly vectors: Vectors,
    private readonly embedders: Embedders,
    private readonly extractor: Extractor,
    @Inject(SETTINGS) private readonly settings: Settings,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  start(): void {
    const tend = (): Promise<void> => this.keeper.tend(this.stopping.signal);
    this.tending = every(
      this.settings.EDGEAI_RECONCILE_SECONDS * 1000,
      'tending the search index',
      this.logger,
      tend,
      0,
    );
  }

  stopIndexing(): void {
    this.stopping.abort(new DomainError('cancelled', 'The worker is stopping.'));
    this.indexer.stop();
  }

  async onApplicationShutdown(): Promise<void> {
    this.embedders.close();
    this.extractor.close();
    await this.tending?.stop();
    await this.vectors.close();
  }
}
