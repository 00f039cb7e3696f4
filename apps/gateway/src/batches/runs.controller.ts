import {
  type ExportQuery,
  exportQuerySchema,
  MAX_FILE_BYTES,
  MAX_TABLE_HEAD_BYTES,
  type Run,
  runFormSchema,
  Runs,
  runSchema,
  type TableColumns,
  tableColumns,
  tableColumnsSchema,
} from '@edgeai/batches';
import { LOGGER } from '@edgeai/hosting';
import { type Page, type PageQuery, pageQuerySchema, pageSchema, parseInput } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import { Controller, Delete, Get, Inject, Param, Post, Query, Req, Res } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { type Requester, Who } from '../access/require-admission';
import { readForm } from '../files/read-form';
import { readUpload } from '../files/read-upload';
import { sendDownload } from '../files/send-download';
import { StreamedUploadRoute, UploadRoute } from '../files/upload-route';
import { Documented } from '../http/documented';

const columnsFormSchema = runFormSchema.pick({ encoding: true });

@ApiTags('Bulk runs')
@Controller('api/runs')
export class RunsController {
  constructor(
    private readonly runs: Runs,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @Post()
  @StreamedUploadRoute(runFormSchema)
  @Documented('Run a prompt template over the rows of a CSV or JSONL file', 201, runSchema)
  create(@Who() who: Requester, @Req() request: FastifyRequest): Promise<Run> {
    return this.runs.create(who, (save) => readForm(request, MAX_FILE_BYTES, save));
  }

  @Post('columns')
  @UploadRoute(columnsFormSchema)
  @Documented('Name the columns of a CSV or JSONL file, from its first lines', 200, tableColumnsSchema)
  async columns(@Req() request: FastifyRequest): Promise<TableColumns> {
    const { upload, fields } = await readUpload(request, MAX_TABLE_HEAD_BYTES);
    return tableColumns(upload.content, parseInput(columnsFormSchema, fields, 'form').encoding);
  }

  @Get()
  @Documented('List runs, newest first', 200, pageSchema(runSchema))
  list(@Who() { userId }: Requester, @Query({ schema: pageQuerySchema }) page: PageQuery): Promise<Page<Run>> {
    return this.runs.list(userId, page);
  }

  @Get(':id')
  @Documented('Get a run, with its progress or its comparison of the models', 200, runSchema)
  get(@Who() { userId }: Requester, @Param('id') id: string): Promise<Run> {
    return this.runs.get(userId, id);
  }

  @Get(':id/results')
  @ApiProduces('text/csv', 'application/x-ndjson')
  @Documented('Export the results so far', 200, z.string())
  async results(
    @Who() { userId }: Requester,
    @Param('id') id: string,
    @Query({ schema: exportQuerySchema }) query: ExportQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendDownload(reply, await this.runs.export(userId, id, query), this.logger);
  }

  @Post(':id/cancel')
  @Documented('Stop a run, and keep its results so far', 200, runSchema)
  cancel(@Who() { userId }: Requester, @Param('id') id: string): Promise<Run> {
    return this.runs.cancel(userId, id);
  }

  @Delete(':id')
  @Documented('Delete a run and its results, stopping it if need be', 204)
  delete(@Who() { userId }: Requester, @Param('id') id: string): Promise<void> {
    return this.runs.delete(userId, id);
  }
}
