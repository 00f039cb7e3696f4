import { prepareDateRules } from '@edgeai/dates';
import type { ServiceDefinition } from '@edgeai/hosting';
import { IntentRouterModule } from './intent-router.module';

export const intentRouter: ServiceDefinition = {
  module: IntentRouterModule,
  queues: (settings) => ({ 'intent-router': settings.EDGEAI_ROUTER_CONCURRENCY }),
  started: () => void prepareDateRules(),
};
