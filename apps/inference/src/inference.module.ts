import { LOGGER, provide, SETTINGS } from '@edgeai/hosting';
import { Broker } from '@edgeai/messaging';
import { whisper } from '@edgeai/models';
import { Pool } from '@edgeai/pool';
import { Store } from '@edgeai/store';
import { Transcriber, VoiceNotes } from '@edgeai/voice';
import { Module, type OnApplicationShutdown } from '@nestjs/common';
import { InferenceController } from './inference.controller';
import { PoolController } from './pool.controller';
import { RecordingsController } from './recordings.controller';

@Module({
  controllers: [InferenceController, PoolController, RecordingsController],
  providers: [
    provide(Pool, [SETTINGS, Broker, LOGGER], (...needs) => Pool.open(...needs)),
    provide(
      Transcriber,
      [Store, SETTINGS],
      (store, settings) => new Transcriber(new VoiceNotes(store), whisper(settings)),
    ),
  ],
})
export class InferenceModule implements OnApplicationShutdown {
  constructor(private readonly pool: Pool) {}

  onApplicationShutdown(): Promise<void> {
    return this.pool.close();
  }
}
