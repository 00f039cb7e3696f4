import { MAX_AUDIO_BYTES, transcriptionFormSchema, Transcriptions, transcriptionSchema } from '@edgeai/openai';
import { parseInput } from '@edgeai/schemas';
import { Controller, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { type Requester, Who } from '../access/require-admission';
import { readUpload } from '../files/read-upload';
import { UploadRoute } from '../files/upload-route';
import { Documented } from '../http/documented';
import { callOf } from './call-of';

@ApiTags('OpenAI-compatible')
@Controller('v1/audio/transcriptions')
export class TranscriptionsController {
  constructor(private readonly transcriptions: Transcriptions) {}

  @Post()
  @UploadRoute(transcriptionFormSchema)
  @Documented('Transcribe a recording, which is not stored', 200, transcriptionSchema)
  async create(@Who() who: Requester, @Res() reply: FastifyReply): Promise<void> {
    const { upload, fields } = await readUpload(reply.request, MAX_AUDIO_BYTES);
    const form = parseInput(transcriptionFormSchema, fields, 'form');
    await reply.send(await this.transcriptions.create(upload.content, form, callOf(who, reply)));
  }
}
