import type { Settings } from '@edgeai/config';
import { SETTINGS } from '@edgeai/hosting';
import { parseInput } from '@edgeai/schemas';
import { MAX_VOICE_NOTE_BYTES, NO_SERVER, TranscriptionQueue, type VoiceNote, VoiceNotes } from '@edgeai/voice';
import { voiceNoteChangesSchema, voiceNoteFormSchema, voiceNoteSchema } from '@edgeai/voice';
import { Controller, Inject, Post, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { type Requester, Who } from '../access/require-admission';
import { DocumentedUpload, filesController, sendAdded } from './files-controller';
import { readUpload } from './read-upload';
import { UploadRoute } from './upload-route';

@ApiTags('Voice notes')
@Controller('api/voice-notes')
export class VoiceNotesController extends filesController({
  repository: VoiceNotes,
  noun: 'a voice note',
  listSummary: 'List voice notes, newest first',
  item: voiceNoteSchema,
  changes: voiceNoteChangesSchema,
}) {
  @Inject(TranscriptionQueue) private readonly queue!: TranscriptionQueue;
  @Inject(SETTINGS) private readonly settings!: Settings;

  @Post()
  @UploadRoute(voiceNoteFormSchema)
  @DocumentedUpload('Add a WAV, MP3, M4A, OGG, WebM or FLAC recording', voiceNoteSchema)
  async create(
    @Who() { userId }: Requester,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<VoiceNote> {
    const { upload, fields } = await readUpload(request, MAX_VOICE_NOTE_BYTES);
    const detail = this.settings.WHISPER_URL === undefined ? NO_SERVER : null;
    const added = await this.records.upload(userId, upload, parseInput(voiceNoteFormSchema, fields, 'form'), detail);
    if (added.record.status === 'queued') {
      // The note is safe in the store, and the reconciler queues it once the queue is back.
      this.queue
        .requeue(userId, added.record.id)
        .catch((error: unknown) => this.logger.warn({ error }, 'a voice note was not queued'));
    }
    return sendAdded(reply, added);
  }
}
