export { createModelBackends } from './create-model-backends';
export { ModelHost } from './model-host';
export { type Transcribe, whisper } from './whisper/whisper';
