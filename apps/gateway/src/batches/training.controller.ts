import { TrainingExamples, type TrainingSelection, trainingSelectionSchema } from '@edgeai/conversations';
import { LOGGER } from '@edgeai/hosting';
import type { Logger } from '@edgeai/telemetry';
import { Body, Controller, Inject, Post, Res } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { type Requester, Who } from '../access/require-admission';
import { sendDownload } from '../files/send-download';
import { Documented } from '../http/documented';

@ApiTags('Import and export')
@Controller('api/export')
export class TrainingController {
  constructor(
    private readonly examples: TrainingExamples,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @Post('conversations.jsonl')
  @ApiProduces('application/x-ndjson')
  @Documented('Export chosen conversations as chat JSONL for fine-tuning', 200, z.string())
  async export(
    @Who() { userId }: Requester,
    @Body({ schema: trainingSelectionSchema }) selection: TrainingSelection,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendDownload(reply, await this.examples.export(userId, selection), this.logger);
  }
}
