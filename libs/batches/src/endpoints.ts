import type { ChatCompletions, Embeddings, Responses } from '@edgeai/openai';

/** What answers the lines of a batch. */
export interface Endpoints {
  completions: Pick<ChatCompletions, 'create'>;
  embeddings: Pick<Embeddings, 'create'>;
  responses: Pick<Responses, 'create'>;
}
