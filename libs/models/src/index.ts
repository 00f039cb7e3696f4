export { mayServe, modelNotFound } from './may-serve';
export { type Inventory, type ModelBackend, type ModelKeeper, promptTooLong } from './model-backend';
export { canonicalModelName, isSameModel } from './model-names';
export { openLocalBackend, openServerBackend } from './open-backend';
export { transcribeRecording } from './whisper/transcribe-recording';
export { type Transcribe, whisper } from './whisper/whisper';
