import type { Settings } from '@edgeai/config';
import { DomainError } from '@edgeai/errors';
import type { Upload } from '@edgeai/schemas';
import { z } from 'zod';

export interface Transcription {
  text: string;
  language: string | null;
  durationSeconds: number | null;
}

/** Throws `model_unavailable` when waiting may help, `unreadable_file` when it will not, and else `model_failed`. */
export type Transcribe = (audio: Upload, language: string | undefined, signal: AbortSignal) => Promise<Transcription>;

/** Room for hours of speech on a CPU. The server sends nothing until it has finished. */
const TIMEOUT_MS = 2 * 3_600_000;

const answerSchema = z.object({
  text: z.string(),
  language: z.string().nullish(),
  duration: z.coerce.number().nullish(),
});

/** The server's own message is left out: it is stored and shown, and may hold its paths. */
function refusal(status: number, model: string): DomainError {
  const waiting = (reason: string): DomainError =>
    new DomainError('model_unavailable', `The transcription server ${reason}. The note is kept, and tried again.`);
  if (status === 404)
    return waiting(`does not have ${model}; download it there, or check WHISPER_MODEL and WHISPER_URL`);
  if (status === 401 || status === 403) return waiting('refused us; check WHISPER_API_KEY');
  if (status === 405 || status < 400) return waiting('takes no recordings at this address; check WHISPER_URL');
  if ([408, 429, 502, 503, 504].includes(status)) return waiting(`is busy or starting (HTTP ${status})`);
  if (status === 413)
    return new DomainError('unreadable_file', 'The recording is too large for the transcription server.');
  if (status < 500) {
    const message = `The transcription server could not read the recording (HTTP ${status}). It may be damaged or have no sound, or its language may be unknown.`;
    return new DomainError('unreadable_file', message);
  }
  return new DomainError('model_failed', `The transcription server failed on this recording (HTTP ${status}).`);
}

/** A client of OpenAI's transcription route, as faster-whisper servers offer it. Undefined when none is configured. */
export function whisper(
  settings: Pick<Settings, 'WHISPER_URL' | 'WHISPER_MODEL' | 'WHISPER_API_KEY'>,
): Transcribe | undefined {
  const { WHISPER_URL: url, WHISPER_MODEL: model, WHISPER_API_KEY: key } = settings;
  if (url === undefined) return undefined;
  const route = `${url.replace(/\/v1(\/audio\/transcriptions)?$/, '')}/v1/audio/transcriptions`;

  return async ({ content, fileName, mediaType }, language, signal) => {
    // Bundled, a CommonJS package that is imported on demand has only its default export.
    const { Agent, fetch, FormData } = (await import('undici')).default;
    const body = new FormData();
    body.set('model', model);
    body.set('response_format', 'verbose_json');
    if (language !== undefined) body.set('language', language);
    body.set('file', new Blob([content], { type: mediaType }), fileName);
    const dispatcher = new Agent({ headersTimeout: TIMEOUT_MS, bodyTimeout: TIMEOUT_MS });
    try {
      const headers = key === undefined ? undefined : { authorization: `Bearer ${key}` };
      // A redirect could carry the recording to a host that the operator never named.
      const response = await fetch(route, { method: 'POST', body, headers, dispatcher, signal, redirect: 'manual' });
      if (!response.ok) throw refusal(response.status, model);
      const answer = answerSchema.parse(await response.json());
      return { text: answer.text.trim(), language: answer.language ?? null, durationSeconds: answer.duration ?? null };
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof DomainError) throw error;
      throw ['SyntaxError', 'ZodError'].includes((error as Error).name)
        ? new DomainError(
            'model_failed',
            'The answer of the transcription server could not be read; check WHISPER_URL.',
          )
        : new DomainError(
            'model_unavailable',
            'The transcription server is not answering. The note is kept, and tried again.',
            { cause: error },
          );
    } finally {
      await dispatcher.destroy();
    }
  };
}
