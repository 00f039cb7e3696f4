import { LOGGER } from '@edgeai/hosting';
import {
  type ChatCompletionBody,
  chatCompletionBodySchema,
  ChatCompletions,
  chatCompletionSchema,
} from '@edgeai/openai';
import { type ResponseBody, responseBodySchema, Responses, responseSchema } from '@edgeai/openai';
import type { Logger } from '@edgeai/telemetry';
import { Body, Controller, Inject, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';
import { LargeBody } from '../http/large-body';
import { callOf } from './call-of';
import { streamData } from './stream-data';

@ApiTags('OpenAI-compatible')
@Controller('v1')
export class GenerationController {
  constructor(
    private readonly completions: ChatCompletions,
    private readonly responses: Responses,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @Post('chat/completions')
  @LargeBody()
  @Documented('Complete a chat; with `stream`, as server-sent events', 200, chatCompletionSchema)
  async complete(
    @Who() who: Requester,
    @Body({ schema: chatCompletionBodySchema }) body: ChatCompletionBody,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const call = callOf(who, reply);
    if (!body.stream) {
      await reply.send(await this.completions.create(body, call));
      return;
    }
    await streamData(reply, this.logger, async (send) => {
      await this.completions.stream(body, call, send);
      send('[DONE]');
    });
  }

  @Post('responses')
  @LargeBody()
  @Documented('Create a response, which is not stored; with `stream`, as server-sent events', 200, responseSchema)
  async respond(
    @Who() who: Requester,
    @Body({ schema: responseBodySchema }) body: ResponseBody,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const call = callOf(who, reply);
    if (!body.stream) {
      await reply.send(await this.responses.create(body, call));
      return;
    }
    await streamData(reply, this.logger, (send) =>
      this.responses.stream(body, call, (event) => send(event, event.type)),
    );
  }
}
