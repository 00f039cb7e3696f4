import { provide, SETTINGS } from '@edgeai/hosting';
import { JobClient } from '@edgeai/messaging';
import { AssistantModel, ChatCompletions, Embeddings, ModelList, ModelRouter } from '@edgeai/openai';
import { Responses, Transcriptions, Workers } from '@edgeai/openai';
import type { Provider } from '@nestjs/common';
import { assistantModelProvider } from './assistant-model';
import { EmbeddingsController } from './embeddings.controller';
import { GenerationController } from './generation.controller';
import { ModelsController } from './models.controller';
import { TranscriptionsController } from './transcriptions.controller';

export const openAiControllers = [
  ModelsController,
  GenerationController,
  EmbeddingsController,
  TranscriptionsController,
];

export const openAiProviders: Provider[] = [
  assistantModelProvider,
  provide(
    Workers,
    [JobClient, SETTINGS],
    (jobs: JobClient, settings) => new Workers(jobs, settings.EDGEAI_TURN_TIMEOUT_SECONDS * 1000),
  ),
  provide(ModelRouter, [Workers, AssistantModel], (...needs) => new ModelRouter(...needs)),
  provide(ModelList, [Workers, SETTINGS], (...needs) => new ModelList(...needs)),
  provide(ChatCompletions, [ModelRouter], (models) => new ChatCompletions(models)),
  provide(Responses, [ModelRouter], (models) => new Responses(models)),
  provide(Embeddings, [Workers, SETTINGS], (...needs) => new Embeddings(...needs)),
  provide(Transcriptions, [Workers, SETTINGS], (...needs) => new Transcriptions(...needs)),
];
