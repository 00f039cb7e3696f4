import { DomainError, hasCode } from '@edgeai/errors';
import { JobClient } from '@edgeai/messaging';
import { type Hit, hitSchema, type SearchRequest, searchRequestSchema } from '@edgeai/schemas';
import { Body, Controller, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';
import { clientGone } from '../http/request-values';

/** Room for a worker that was scaled to zero to start. */
const TIMEOUT_MS = 30_000;

@ApiTags('Search')
@Controller('api/search')
export class SearchController {
  constructor(private readonly jobs: JobClient) {}

  @Post()
  @Documented(
    'Search by words and by meaning. Best first, one hit a record',
    200,
    z.object({ items: z.array(hitSchema) }),
  )
  async search(
    @Who() caller: Requester,
    @Body({ schema: searchRequestSchema }) request: SearchRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<{ items: Hit[] }> {
    const options = { caller, signal: clientGone(reply), deadline: Date.now() + TIMEOUT_MS };
    try {
      return { items: await this.jobs.request('search.query', request, options) };
    } catch (cause) {
      if (!hasCode(cause, 'deadline_exceeded')) throw cause;
      throw new DomainError('deadline_exceeded', 'No rag worker answered in time. Is "edgeai serve rag" running?', {
        cause,
      });
    }
  }
}
