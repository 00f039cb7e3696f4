import { Readable } from 'node:stream';
import { LOGGER } from '@edgeai/hosting';
import { Exporter, Importer, type ImportOptions, importOptionsSchema } from '@edgeai/interchange';
import { type ImportResult, importResultSchema, MAX_IMPORT_BYTES } from '@edgeai/interchange';
import { parseInput } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import { Controller, Get, Inject, Post, Query, Req, Res } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';
import { reportProblem } from '../http/problem.filter';
import { readUpload } from './read-upload';
import { UploadRoute } from './upload-route';

const formSchema = importOptionsSchema.extend({ file: z.string().meta({ format: 'binary' }) });

@ApiTags('Import and export')
@Controller('api')
export class InterchangeController {
  constructor(
    private readonly importer: Importer,
    private readonly exporter: Exporter,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @Post('import')
  @UploadRoute()
  @ApiConsumes('multipart/form-data')
  @ApiBody({ schema: z.toJSONSchema(formSchema, { target: 'openapi-3.0' }) as object })
  @Documented('Import a vCard, contacts CSV or iCalendar file', 200, importResultSchema)
  async import(
    @Who() { userId }: Requester,
    @Query({ schema: importOptionsSchema }) query: ImportOptions,
    @Req() request: FastifyRequest,
  ): Promise<ImportResult> {
    const { file, fields } = await readUpload(request, MAX_IMPORT_BYTES);
    return this.importer.import(userId, file, { ...parseInput(importOptionsSchema, fields, 'form'), ...query });
  }

  @Get('export/connections.vcf')
  @ApiProduces('text/vcard')
  @Documented('Export every connection as vCard 4', 200, z.string())
  connections(@Who() { userId }: Requester, @Res() reply: FastifyReply): Promise<void> {
    return this.download(reply, 'connections.vcf', 'text/vcard', this.exporter.vcards(userId));
  }

  @Get('export/events.ics')
  @ApiProduces('text/calendar')
  @Documented('Export every event as iCalendar', 200, z.string())
  events(@Who() { userId }: Requester, @Res() reply: FastifyReply): Promise<void> {
    return this.download(reply, 'events.ics', 'text/calendar', this.exporter.icalendar(userId));
  }

  /** A failure before the first piece is a problem document. A later one breaks the connection, so it cannot pass for a whole file. */
  private async download(
    reply: FastifyReply,
    name: string,
    type: string,
    pieces: AsyncGenerator<string, undefined>,
  ): Promise<void> {
    const { value: first = '' } = await pieces.next();
    const body = Readable.from(pieces, { objectMode: false });
    body.unshift(first);
    body.once('error', (error) => reportProblem(error, reply.request.id, this.logger));
    await reply
      .type(`${type}; charset=utf-8`)
      .header('content-disposition', `attachment; filename="${name}"`)
      .send(body);
  }
}
