import { type BatchBody, batchBodySchema, Batches, batchListSchema, type BatchObject } from '@edgeai/batches';
import { batchObjectSchema, type BatchQuery, batchQuerySchema, type OpenAiList } from '@edgeai/batches';
import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';

@ApiTags('OpenAI-compatible')
@Controller('v1/batches')
export class BatchesController {
  constructor(private readonly batches: Batches) {}

  @Post()
  @Documented('Run a file of requests in the background', 200, batchObjectSchema)
  create(@Who() who: Requester, @Body({ schema: batchBodySchema }) body: BatchBody): Promise<BatchObject> {
    return this.batches.create(who, body);
  }

  @Get()
  @Documented('List batches, newest first', 200, batchListSchema)
  list(
    @Who() { userId }: Requester,
    @Query({ schema: batchQuerySchema }) query: BatchQuery,
  ): Promise<OpenAiList<BatchObject>> {
    return this.batches.list(userId, query);
  }

  @Get(':id')
  @Documented('Get a batch and its progress', 200, batchObjectSchema)
  get(@Who() { userId }: Requester, @Param('id') id: string): Promise<BatchObject> {
    return this.batches.get(userId, id);
  }

  @Post(':id/cancel')
  @Documented('Stop a batch, and keep its results so far', 200, batchObjectSchema)
  cancel(@Who() { userId }: Requester, @Param('id') id: string): Promise<BatchObject> {
    return this.batches.cancel(userId, id);
  }
}
