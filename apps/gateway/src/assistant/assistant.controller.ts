import type { Settings } from '@edgeai/config';
import { type Command, commandSchema, lastEventIdSchema, type Reply, replySchema } from '@edgeai/conversations';
import { type NumberedEvent, replyIn, TurnFeed, TurnIntake, Turns } from '@edgeai/conversations';
import { LOGGER, SETTINGS } from '@edgeai/hosting';
import { JobClient } from '@edgeai/messaging';
import { type Intent, intentSchema } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import { Body, Controller, Delete, Get, Inject, Param, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { type Requester, Who } from '../access/require-admission';
import { Documented } from '../http/documented';
import { streamEvents } from '../http/event-stream';
import { LargeBody } from '../http/large-body';
import { clientGone, IdempotencyKey, optionalHeader } from '../http/request-values';
import { publicEvent } from './public-event';

const LastEventId = optionalHeader('Last-Event-ID', lastEventIdSchema, 'The id of the last event received.');

@ApiTags('Assistant')
@Controller('api/edgeai')
export class AssistantController {
  constructor(
    private readonly intake: TurnIntake,
    private readonly turns: Turns,
    private readonly feed: TurnFeed,
    private readonly jobs: JobClient,
    @Inject(SETTINGS) private readonly settings: Settings,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @Post('command')
  @LargeBody()
  @Documented('Send a message and wait for the reply', 200, replySchema)
  async command(
    @Who() who: Requester,
    @Body({ schema: commandSchema }) command: Command,
    @IdempotencyKey() key: string | undefined,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Reply> {
    return replyIn(await this.accept(who, command, key, reply));
  }

  @Post('stream')
  @LargeBody()
  @Documented('Send a message and receive the events intent, token, tool, reset, and done or error', 200, 'events')
  async stream(
    @Who() who: Requester,
    @Body({ schema: commandSchema }) command: Command,
    @IdempotencyKey() key: string | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await this.relay(who, await this.accept(who, command, key, reply), reply);
  }

  @Get('turns/:id/events')
  @Documented("Resume a turn's events", 200, 'events')
  async resume(
    @Who() who: Requester,
    @Param('id') id: string,
    @LastEventId() lastEventId: string | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const turn = await this.turns.get(who.userId, id);
    await this.relay(who, this.feed.follow(who.userId, turn, clientGone(reply), lastEventId), reply);
  }

  @Delete('turns/:id')
  @Documented('Stop generating', 204)
  cancel(@Who() { userId }: Requester, @Param('id') id: string): Promise<void> {
    return this.intake.cancel(userId, id);
  }

  @Post('classify')
  @Documented('Classify a message, and change nothing', 200, intentSchema)
  classify(
    @Who() caller: Requester,
    @Body({ schema: commandSchema }) { message }: Command,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Intent> {
    const deadline = Date.now() + this.settings.EDGEAI_TURN_TIMEOUT_SECONDS * 1000;
    return this.jobs.request('intent.classify', { message }, { caller, deadline, signal: clientGone(reply) });
  }

  private async accept(
    who: Requester,
    command: Command,
    key: string | undefined,
    reply: FastifyReply,
  ): Promise<AsyncIterable<NumberedEvent>> {
    const { turn, replayed, follow } = await this.intake.accept(who, command, key);
    reply.headers({ 'x-turn-id': turn.id, 'x-conversation-id': turn.conversationId });
    if (replayed) reply.header('idempotent-replayed', 'true');
    return follow(clientGone(reply));
  }

  private relay({ requestId }: Requester, events: AsyncIterable<NumberedEvent>, reply: FastifyReply): Promise<void> {
    return streamEvents(reply, this.logger, async (send) => {
      for await (const event of events) send(publicEvent(event, requestId));
    });
  }
}
