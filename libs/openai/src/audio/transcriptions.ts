import type { Settings } from '@edgeai/config';
import { DomainError } from '@edgeai/errors';
import { modelNotFound } from '@edgeai/models';
import { audioTypeOf } from '@edgeai/voice';
import type { Call } from '../call';
import type { Workers } from '../models/workers';
import { type Transcription, type TranscriptionForm, WHISPER_ALIAS } from './transcription-schemas';

export class Transcriptions {
  constructor(
    private readonly workers: Workers,
    private readonly settings: Pick<Settings, 'WHISPER_MODEL'>,
  ) {}

  /** A string for the format `text`. The recording exists only in its job. */
  async create(content: Buffer, form: TranscriptionForm, call: Call): Promise<Transcription | string> {
    if (![WHISPER_ALIAS, this.settings.WHISPER_MODEL].includes(form.model)) throw modelNotFound();
    const type = audioTypeOf(content);
    if (!type)
      throw new DomainError('unsupported_media_type', 'The file is not WAV, MP3, M4A, OGG, WebM or FLAC audio.');
    const payload = {
      ...type,
      audio: content.toString('base64'),
      language: form.language === '' ? undefined : form.language,
    };
    const { text, language, durationSeconds } = await this.workers.jobs.request(
      'audio.transcribe',
      payload,
      this.workers.optionsFor(call),
    );
    if (form.response_format === 'verbose_json')
      return { task: 'transcribe', text, language, duration: durationSeconds };
    return form.response_format === 'text' ? text : { text };
  }
}
