import type { Embedder } from '@edgeai/embeddings';
import { NO_MODEL } from './index-plan';

/** The embedding models in use, by name: one, or two while an index is rebuilt. */
export class Embedders {
  private readonly open = new Map<string, Embedder>();

  constructor(private readonly create: (model: string) => Embedder) {}

  of(model: string): Embedder | undefined {
    if (model === NO_MODEL) return undefined;
    const embedder = this.open.get(model) ?? this.create(model);
    this.open.set(model, embedder);
    return embedder;
  }

  close(): void {
    for (const embedder of this.open.values()) embedder.close();
  }
}
