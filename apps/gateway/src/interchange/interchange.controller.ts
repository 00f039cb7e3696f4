import { LOGGER } from '@edgeai/hosting';
import { Exporter, Importer, type ImportOptions, importOptionsSchema } from '@edgeai/interchange';
import { type ImportResult, importResultSchema, MAX_IMPORT_BYTES } from '@edgeai/interchange';
import { parseInput } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import { Controller, Get, Inject, Post, Query, Req, Res } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { type Requester, Who } from '../access/require-admission';
import { readUpload } from '../files/read-upload';
import { sendDownload } from '../files/send-download';
import { UploadRoute } from '../files/upload-route';
import { Documented } from '../http/documented';

@ApiTags('Import and export')
@Controller('api')
export class InterchangeController {
  constructor(
    private readonly importer: Importer,
    private readonly exporter: Exporter,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @Post('import')
  @UploadRoute(importOptionsSchema)
  @Documented('Import a vCard, contacts CSV or iCalendar file', 200, importResultSchema)
  async import(
    @Who() { userId }: Requester,
    @Query({ schema: importOptionsSchema }) query: ImportOptions,
    @Req() request: FastifyRequest,
  ): Promise<ImportResult> {
    const { upload, fields } = await readUpload(request, MAX_IMPORT_BYTES);
    return this.importer.import(userId, upload.content, {
      ...parseInput(importOptionsSchema, fields, 'form'),
      ...query,
    });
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

  private download(reply: FastifyReply, fileName: string, type: string, pieces: AsyncIterable<string>): Promise<void> {
    return sendDownload(reply, { fileName, mediaType: `${type}; charset=utf-8`, pieces }, this.logger);
  }
}
