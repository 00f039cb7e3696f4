export { createModelBackends } from './create-model-backends';
export { modelNotFound } from './may-serve';
export { ModelHost } from './model-host';
export { isSameModel } from './model-names';
export { transcribeRecording } from './whisper/transcribe-recording';
export { type Transcribe, whisper } from './whisper/whisper';
