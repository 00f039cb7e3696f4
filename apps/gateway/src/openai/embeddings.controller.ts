import {
  type EmbeddingList,
  embeddingListSchema,
  Embeddings,
  type EmbeddingsBody,
  embeddingsBodySchema,
} from '@edgeai/openai';
import { Body, Controller, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';
import { LargeBody } from '../http/large-body';
import { callOf } from './call-of';

@ApiTags('OpenAI-compatible')
@Controller('v1/embeddings')
export class EmbeddingsController {
  constructor(private readonly embeddings: Embeddings) {}

  @Post()
  @LargeBody()
  @Documented('Embed texts as they are, with no prefix and no cut', 200, embeddingListSchema)
  create(
    @Who() who: Requester,
    @Body({ schema: embeddingsBodySchema }) body: EmbeddingsBody,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<EmbeddingList> {
    return this.embeddings.create(body, callOf(who, reply));
  }
}
