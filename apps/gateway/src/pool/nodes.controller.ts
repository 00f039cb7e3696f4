import { DomainError } from '@edgeai/errors';
import { LOGGER } from '@edgeai/hosting';
import { digestSchema, type ModelAction, namedModelSchema, nodeOutcomesSchema, type PoolReport } from '@edgeai/schemas';
import { poolReportSchema, type Registration, registrationSchema } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import { Body, Controller, Get, Inject, Post, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';
import { sendWithProgress } from '../http/event-stream';
import { RAW_TYPE, RawBody } from '../http/raw-body';
import { clientGone } from '../http/request-values';
import { AdminOnly } from './admin-only';
import { PoolRequests } from './pool-requests';

type Named = z.infer<typeof namedModelSchema>;

const blobQuerySchema = z.strictObject({ digest: digestSchema });

@ApiTags('Pool')
@AdminOnly()
@Controller('api/admin')
export class NodesController {
  constructor(
    private readonly pool: PoolRequests,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @Get('nodes')
  @Documented('Admin: every node, with its health, models and slots', 200, poolReportSchema)
  nodes(@Who() who: Requester): Promise<PoolReport> {
    return this.pool.report(who);
  }

  @Post('models/pull')
  @Documented(
    'Admin: download a model to every node that lacks it. Accept text/event-stream for progress',
    200,
    nodeOutcomesSchema,
  )
  pull(
    @Who() who: Requester,
    @Body({ schema: namedModelSchema }) { model }: Named,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.act(who, { action: 'pull', model }, reply);
  }

  @Post('models/warm')
  @Documented('Admin: load a model on every node', 200, nodeOutcomesSchema)
  warm(
    @Who() who: Requester,
    @Body({ schema: namedModelSchema }) { model }: Named,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.act(who, { action: 'warm', model }, reply);
  }

  @Post('models/unload')
  @Documented('Admin: unload a model on every node', 200, nodeOutcomesSchema)
  unload(
    @Who() who: Requester,
    @Body({ schema: namedModelSchema }) { model }: Named,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.act(who, { action: 'unload', model }, reply);
  }

  @Post('models/remove')
  @Documented('Admin: delete a model from every node', 200, nodeOutcomesSchema)
  remove(
    @Who() who: Requester,
    @Body({ schema: namedModelSchema }) { model }: Named,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.act(who, { action: 'remove', model }, reply);
  }

  @Post('models/register')
  @Documented('Admin: make a model on every node from uploaded files', 200, nodeOutcomesSchema)
  register(
    @Who() who: Requester,
    @Body({ schema: registrationSchema }) registration: Registration,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.act(who, { action: 'register', model: registration.model, registration }, reply);
  }

  @Post('blobs')
  @RawBody()
  @Documented('Admin: stream a GGUF file, a model or a LoRA adapter, to every node', 200, nodeOutcomesSchema)
  async upload(
    @Who() who: Requester,
    @Query({ schema: blobQuerySchema }) { digest }: z.infer<typeof blobQuerySchema>,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { headers, raw } = reply.request;
    if (!headers['content-type']?.startsWith(RAW_TYPE)) {
      throw new DomainError('unsupported_media_type', `Send the file itself, with "Content-Type: ${RAW_TYPE}".`);
    }
    // After a refusal the rest of the file is left unread, and would block the connection.
    reply.header('connection', 'close');
    await reply.send(await this.pool.upload(who, digest, raw, clientGone(reply)));
  }

  private act(who: Requester, action: ModelAction, reply: FastifyReply): Promise<void> {
    return sendWithProgress(reply, this.logger, (onProgress) =>
      this.pool.act(who, action, clientGone(reply), onProgress),
    );
  }
}
