import { LOGGER, provide, SETTINGS } from '@edgeai/hosting';
import { Broker } from '@edgeai/messaging';
import { whisper } from '@edgeai/models';
import { Pool } from '@edgeai/pool';
import { Store } from '@edgeai/store';
import { Metrics } from '@edgeai/telemetry';
import { Transcriber, VoiceNotes } from '@edgeai/voice';
import { Module, type OnApplicationShutdown } from '@nestjs/common';
import { ChatObserver } from './chat-observer';
import { InferenceController } from './inference.controller';
import { PoolController } from './pool.controller';
import { RecordingsController } from './recordings.controller';
import { watchPool } from './watch-pool';

@Module({
  controllers: [InferenceController, PoolController, RecordingsController],
  providers: [
    ChatObserver,
    provide(Pool, [SETTINGS, Broker, LOGGER], (...needs) => Pool.open(...needs)),
    provide(
      Transcriber,
      [Store, SETTINGS],
      (store, settings) => new Transcriber(new VoiceNotes(store), whisper(settings)),
    ),
  ],
})
export class InferenceModule implements OnApplicationShutdown {
  constructor(
    private readonly pool: Pool,
    metrics: Metrics,
  ) {
    watchPool(metrics, pool);
  }

  onApplicationShutdown(): Promise<void> {
    return this.pool.close();
  }
}
