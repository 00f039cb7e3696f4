import { type DeletedFile, deletedFileSchema, fileFormSchema, fileListSchema, type FileObject } from '@edgeai/batches';
import {
  fileObjectSchema,
  type FileQuery,
  fileQuerySchema,
  Files,
  MAX_FILE_BYTES,
  type OpenAiList,
} from '@edgeai/batches';
import { LOGGER } from '@edgeai/hosting';
import type { Logger } from '@edgeai/telemetry';
import { Controller, Delete, Get, Inject, Param, Post, Query, Req, Res } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { type Requester, Who } from '../access/require-admission';
import { readForm } from '../files/read-form';
import { sendDownload } from '../files/send-download';
import { StreamedUploadRoute } from '../files/upload-route';
import { Documented } from '../http/documented';

@ApiTags('OpenAI-compatible')
@Controller('v1/files')
export class FilesController {
  constructor(
    private readonly files: Files,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @Post()
  @StreamedUploadRoute(fileFormSchema)
  @Documented('Upload the input of a batch', 200, fileObjectSchema)
  upload(@Who() { userId }: Requester, @Req() request: FastifyRequest): Promise<FileObject> {
    return this.files.upload(userId, (save) => readForm(request, MAX_FILE_BYTES, save));
  }

  @Get()
  @Documented('List files', 200, fileListSchema)
  list(
    @Who() { userId }: Requester,
    @Query({ schema: fileQuerySchema }) query: FileQuery,
  ): Promise<OpenAiList<FileObject>> {
    return this.files.list(userId, query);
  }

  @Get(':id')
  @Documented('Describe a file', 200, fileObjectSchema)
  get(@Who() { userId }: Requester, @Param('id') id: string): Promise<FileObject> {
    return this.files.get(userId, id);
  }

  @Get(':id/content')
  @ApiProduces('application/octet-stream')
  @Documented('Download a file', 200, z.string().meta({ format: 'binary' }))
  async content(@Who() { userId }: Requester, @Param('id') id: string, @Res() reply: FastifyReply): Promise<void> {
    await sendDownload(reply, await this.files.download(userId, id), this.logger);
  }

  @Delete(':id')
  @Documented('Delete a file', 200, deletedFileSchema)
  delete(@Who() { userId }: Requester, @Param('id') id: string): Promise<DeletedFile> {
    return this.files.delete(userId, id);
  }
}
