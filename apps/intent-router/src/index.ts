import { BatchRunner } from '@edgeai/batches';
import { prepareDateRules } from '@edgeai/dates';
import type { ServiceDefinition } from '@edgeai/hosting';
import { IntentRouterModule } from './intent-router.module';

/** Users who are learned from at once. Few, since each may hold a slot of the model. */
const LEARNING_CONCURRENCY = 2;

export const intentRouter: ServiceDefinition = {
  module: IntentRouterModule,
  queues: (settings) => ({
    batches: settings.EDGEAI_BATCH_CONCURRENCY,
    'intent-router': settings.EDGEAI_ROUTER_CONCURRENCY,
    learning: LEARNING_CONCURRENCY,
  }),
  started: () => void prepareDateRules(),
  stopping: (app) => app.get(BatchRunner).handBack(),
};
