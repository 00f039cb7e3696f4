import { LOGGER } from '@edgeai/hosting';
import type { Logger } from '@edgeai/telemetry';
import { AccountExport, AccountImport, type AccountImportResult, accountImportResultSchema } from '@edgeai/user-data';
import { Eraser, MAX_ARCHIVE_BYTES } from '@edgeai/user-data';
import { Controller, Delete, Get, Inject, Post, Req, Res } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { type Requester, Who } from '../access/require-admission';
import { readForm } from '../files/read-form';
import { sendDownload } from '../files/send-download';
import { StreamedUploadRoute } from '../files/upload-route';
import { Documented } from '../http/documented';

@ApiTags('Account')
@Controller('api/me')
export class UserDataController {
  constructor(
    private readonly exporter: AccountExport,
    private readonly importer: AccountImport,
    private readonly eraser: Eraser,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @Get('export')
  @ApiProduces('application/zip')
  @Documented("Download all of the caller's data as a zip file", 200, z.string().meta({ format: 'binary' }))
  async export(@Who() { userId }: Requester, @Res() reply: FastifyReply): Promise<void> {
    await sendDownload(reply, await this.exporter.download(userId), this.logger);
  }

  @Post('import')
  @StreamedUploadRoute(z.strictObject({}))
  @Documented("Add an export to the caller's data", 200, accountImportResultSchema)
  import(@Who() { userId }: Requester, @Req() request: FastifyRequest): Promise<AccountImportResult> {
    return this.importer.import(userId, (save) => readForm(request, MAX_ARCHIVE_BYTES, save));
  }

  @Delete()
  @RouteConfig({ outlivesErasure: true })
  @Documented('Erase the caller from every backend, for good. It takes a few seconds', 204)
  erase(@Who() { userId }: Requester): Promise<void> {
    return this.eraser.erase(userId);
  }
}
