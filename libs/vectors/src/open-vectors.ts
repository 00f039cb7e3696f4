import type { Logger } from '@edgeai/telemetry';
import type { Vectors } from './vectors';

export interface VectorsOptions {
  location: { sqliteFile: string } | { qdrantUrl: string; apiKey?: string; timeoutMs: number };
  alias: string;
  /** Told when a damaged index file is replaced. */
  logger?: Logger;
}

/** Loads only the driver that is needed. It does not contact Qdrant. */
export async function openVectors({ location, alias, logger }: VectorsOptions): Promise<Vectors> {
  if ('qdrantUrl' in location) {
    const { QdrantVectors } = await import('./qdrant/qdrant-vectors');
    return new QdrantVectors(location, alias);
  }
  const { SqliteVectors } = await import('./sqlite/sqlite-vectors');
  return SqliteVectors.open(location.sqliteFile, alias, logger);
}
