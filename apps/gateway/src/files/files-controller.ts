import { LOGGER } from '@edgeai/hosting';
import { type Download, type PageQuery, pageQuerySchema, type UserId } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import { applyDecorators, Get, Inject, Param, Res, type Type } from '@nestjs/common';
import { ApiProduces, ApiResponse } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';
import { type Resource, type Shelf, shelfController } from '../records/records-controller';
import { sendDownload } from './send-download';

type FileShelf<Item, Changes> = Shelf<Item, Changes, PageQuery> & {
  download(userId: UserId, id: string): Promise<Download>;
};

export function DocumentedUpload(summary: string, item: z.ZodType): MethodDecorator {
  return applyDecorators(
    Documented(summary, 201, item),
    ApiResponse({ status: 200, description: 'The same content was added before.', standardSchema: item }),
  );
}

export function sendAdded<Item>(reply: FastifyReply, { record, isNew }: { record: Item; isNew: boolean }): Item {
  reply.status(isNew ? 201 : 200);
  return record;
}

/** The base of a controller for records that have a file: every route but the one that adds them. */
export function filesController<Item, Changes, Repository extends FileShelf<Item, Changes>>(
  resource: Omit<Resource<Item, Changes, PageQuery, Repository>, 'query'>,
): Type<{ records: Repository; logger: Logger }> {
  class FilesController extends shelfController({ ...resource, query: pageQuerySchema }) {
    @Inject(LOGGER) readonly logger!: Logger;

    @Get(':id/file')
    @ApiProduces('*/*')
    @Documented(`Download ${resource.noun} as it was given`, 200, z.string().meta({ format: 'binary' }))
    async file(@Who() { userId }: Requester, @Param('id') id: string, @Res() reply: FastifyReply): Promise<void> {
      await sendDownload(reply, await this.records.download(userId, id), this.logger);
    }
  }
  return FilesController;
}
