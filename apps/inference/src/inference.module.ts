import { LOGGER, provide, SETTINGS } from '@edgeai/hosting';
import { createModelBackends, ModelHost, whisper } from '@edgeai/models';
import { Store } from '@edgeai/store';
import { Transcriber, VoiceNotes } from '@edgeai/voice';
import { Module, type OnApplicationShutdown } from '@nestjs/common';
import { InferenceController } from './inference.controller';
import { RecordingsController } from './recordings.controller';

@Module({
  controllers: [InferenceController, RecordingsController],
  providers: [
    provide(
      ModelHost,
      [SETTINGS, LOGGER],
      async (settings, logger) => new ModelHost(await createModelBackends(settings, logger), settings, logger),
    ),
    provide(
      Transcriber,
      [Store, SETTINGS],
      (store, settings) => new Transcriber(new VoiceNotes(store), whisper(settings)),
    ),
  ],
})
export class InferenceModule implements OnApplicationShutdown {
  constructor(private readonly model: ModelHost) {}

  onApplicationShutdown(): Promise<void> {
    return this.model.close();
  }
}
