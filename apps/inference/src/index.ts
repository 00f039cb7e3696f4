import type { ServiceDefinition } from '@edgeai/hosting';
import { Transcriber } from '@edgeai/voice';
import { InferenceModule } from './inference.module';

/** These jobs only ask and wait, so the number is a safeguard and not a measure of capacity. */
const CONTROL_CONCURRENCY = 100;

export const inference: ServiceDefinition = {
  module: InferenceModule,
  queues: (settings) => ({
    // A worker takes the whole backlog in hand: only then can it let the users take turns. The pool limits the calls.
    inference: settings.EDGEAI_BACKLOG,
    'model-control': CONTROL_CONCURRENCY,
    transcription: 1,
  }),
  started: (app) => app.get(Transcriber).releaseParked(),
};
