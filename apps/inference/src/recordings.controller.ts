import type { Settings } from '@edgeai/config';
import { SETTINGS } from '@edgeai/hosting';
import { type ContextOf, HandlesJob, type PayloadOf, type ResultOf } from '@edgeai/messaging';
import { transcribeRecording, whisper } from '@edgeai/models';
import { Controller, Inject } from '@nestjs/common';

@Controller()
export class RecordingsController {
  constructor(@Inject(SETTINGS) private readonly settings: Settings) {}

  @HandlesJob('audio.transcribe')
  transcribe(
    recording: PayloadOf<'audio.transcribe'>,
    { signal }: ContextOf<'audio.transcribe'>,
  ): ResultOf<'audio.transcribe'> {
    return transcribeRecording(whisper(this.settings), recording, signal);
  }
}
