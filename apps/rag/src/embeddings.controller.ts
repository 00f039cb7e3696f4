import type { Settings } from '@edgeai/config';
import { embedWhole } from '@edgeai/embeddings';
import { DomainError } from '@edgeai/errors';
import { SETTINGS } from '@edgeai/hosting';
import { HandlesJob, type PayloadOf, type ResultOf } from '@edgeai/messaging';
import { builtInEmbedder } from '@edgeai/openai';
import { Embedders } from '@edgeai/retrieval';
import { Controller, Inject } from '@nestjs/common';

@Controller()
export class EmbeddingsController {
  constructor(
    private readonly embedders: Embedders,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  @HandlesJob('text.embed')
  embed({ texts }: PayloadOf<'text.embed'>): ResultOf<'text.embed'> {
    const model = builtInEmbedder(this.settings);
    const embedder = model === undefined ? undefined : this.embedders.of(model);
    if (!embedder)
      throw new DomainError('misconfigured', 'The gateway and the rag worker differ in EDGEAI_EMBEDDING_MODEL.');
    return embedWhole(embedder, texts);
  }
}
