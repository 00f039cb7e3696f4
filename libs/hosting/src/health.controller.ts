import { Broker } from '@edgeai/messaging';
import { Store } from '@edgeai/store';
import { Controller, Get, Res } from '@nestjs/common';
import { ApiOperation, ApiResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Public } from './public-route';

type Health = 'ok' | 'unavailable';

@ApiTags('Health')
@Controller()
export class HealthController {
  constructor(
    private readonly store: Store,
    private readonly broker: Broker,
  ) {}

  @Get('healthz')
  @Public()
  @ApiOperation({ summary: 'Whether the process is alive', security: [] })
  @ApiResponse({ status: 200, description: 'It is.' })
  live(): { status: Health } {
    return { status: 'ok' };
  }

  /** The model is left out on purpose: everything that needs none works without it. */
  @Get('readyz')
  @Public()
  @ApiOperation({ summary: 'Whether the store and the queue answer', security: [] })
  @ApiResponse({ status: 200, description: 'Both do.' })
  @ApiResponse({ status: 503, description: 'The body says which does not.' })
  async ready(@Res({ passthrough: true }) reply: FastifyReply): Promise<Record<'status' | 'store' | 'queue', Health>> {
    const [store, queue] = await Promise.allSettled([this.store.ping(), this.broker.ping()]);
    const health = (...checks: PromiseSettledResult<void>[]): Health =>
      checks.every(({ status }) => status === 'fulfilled') ? 'ok' : 'unavailable';
    reply.status(health(store, queue) === 'ok' ? 200 : 503);
    return { status: health(store, queue), store: health(store), queue: health(queue) };
  }
}
