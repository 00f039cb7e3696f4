import type { ServiceDefinition } from '@edgeai/hosting';
import { Reconciler } from '@edgeai/messaging';
import { GatewayModule } from './gateway.module';
import { configureHttp } from './http/configure-http';
import { refuseAddress } from './http/problem.filter';

export const gateway: ServiceDefinition = {
  module: GatewayModule,
  configureHttp,
  refuseAddress,
  // It runs here because the gateway is the one service that is never scaled to zero.
  started: (app) => app.get(Reconciler).start(),
};
