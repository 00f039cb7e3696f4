import { DomainError, hasCode } from '@edgeai/errors';
import type { Recording, Transcript } from '@edgeai/schemas';
import type { Transcribe } from './whisper';

/** One attempt for a caller who waits. */
export async function transcribeRecording(
  transcribe: Transcribe | undefined,
  { audio, mediaType, extension, language }: Recording,
  signal: AbortSignal,
): Promise<Transcript> {
  if (!transcribe)
    throw new DomainError('model_unavailable', 'There is no transcription server. Set WHISPER_URL to one.');
  try {
    return await transcribe(
      { content: Buffer.from(audio, 'base64'), fileName: `audio.${extension}`, mediaType },
      language,
      signal,
    );
  } catch (cause) {
    if (!hasCode(cause, 'model_unavailable')) throw cause;
    // The client's advice is for voice notes, and nothing is kept here.
    throw new DomainError(cause.code, cause.message.replace(/ The note is kept.*/, ''), { cause });
  }
}
