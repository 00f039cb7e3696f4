import type { Settings } from '@edgeai/config';
import { type ServiceDefinition, SETTINGS } from '@edgeai/hosting';
import { Reconciler } from '@edgeai/messaging';
import { QueueAdmin } from '@edgeai/pool';
import { VoiceNotes } from '@edgeai/voice';
import { GatewayModule } from './gateway.module';
import { configureHttp } from './http/configure-http';
import { refuseAddress } from './http/problem.filter';
import { workerDemand } from './monitoring/worker-demand';

export const gateway: ServiceDefinition = {
  module: GatewayModule,
  configureHttp,
  refuseAddress,
  monitoringRoutes: (app) => ({ '/demand': () => workerDemand(app.get(QueueAdmin)) }),
  // These run here because the gateway is the one service that is never scaled to zero.
  async started(app) {
    if (app.get<Settings>(SETTINGS).WHISPER_URL !== undefined) await app.get(VoiceNotes).releaseParked();
    await app.get(Reconciler).start();
  },
};
