import { type Model, ModelList, modelSchema } from '@edgeai/openai';
import { Controller, Get, Param, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';
import { callOf } from './call-of';

const listSchema = z.object({ object: z.literal('list'), data: z.array(modelSchema) });

@ApiTags('OpenAI-compatible')
@Controller('v1/models')
export class ModelsController {
  constructor(private readonly models: ModelList) {}

  @Get()
  @Documented('List the models that are served', 200, listSchema)
  async list(
    @Who() who: Requester,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<z.infer<typeof listSchema>> {
    return { object: 'list', data: await this.models.list(callOf(who, reply)) };
  }

  @Get(':model')
  @Documented('Get a model', 200, modelSchema)
  get(
    @Who() who: Requester,
    @Param('model') model: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Model> {
    return this.models.get(model, callOf(who, reply));
  }
}
