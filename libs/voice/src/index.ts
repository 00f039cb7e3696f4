export { audioTypeOf } from './audio-type';
export { Transcriber } from './transcriber';
export { TranscriptionQueue } from './transcription-queue';
export * from './voice-note';
export { VoiceNotes } from './voice-notes';
