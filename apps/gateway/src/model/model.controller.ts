import { requireAdmin } from '@edgeai/accounts';
import { LOGGER } from '@edgeai/hosting';
import type { Logger } from '@edgeai/telemetry';
import { Controller, Get, Inject, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';
import { sendWithProgress } from '../http/event-stream';
import { clientGone } from '../http/request-values';
import { ModelControl, type Status, statusSchema } from './model-control';

@ApiTags('Model')
@Controller('api/edgeai')
export class ModelController {
  constructor(
    private readonly control: ModelControl,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @Get('status')
  @Documented("The state of the model and of search, and the caller's unfinished work", 200, statusSchema)
  status(@Who() who: Requester): Promise<Status> {
    return this.control.status(who);
  }

  @Post('start')
  @Documented(
    'Admin: download the model if it is missing, and load it. Accept text/event-stream for progress',
    200,
    statusSchema,
  )
  async start(@Who() who: Requester, @Res() reply: FastifyReply): Promise<void> {
    requireAdmin(who);
    await sendWithProgress(reply, this.logger, (onProgress) => this.control.start(who, clientGone(reply), onProgress));
  }

  @Post('stop')
  @Documented('Admin: unload the model, or end its download', 200, statusSchema)
  stop(@Who() who: Requester): Promise<Status> {
    requireAdmin(who);
    return this.control.stop(who);
  }
}
