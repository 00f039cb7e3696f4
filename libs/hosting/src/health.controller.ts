import { Broker } from '@edgeai/messaging';
import { Store } from '@edgeai/store';
import { Controller, Get, Res } from '@nestjs/common';
import { ApiOperation, ApiResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Departure } from './departure';
import { Public } from './public-route';

type Health = 'ok' | 'unavailable';

interface Readiness {
  status: Health | 'stopping';
  store: Health;
  queue: Health;
}

@ApiTags('Health')
@Controller()
export class HealthController {
  constructor(
    private readonly store: Store,
    private readonly broker: Broker,
    private readonly departure: Departure,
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
  @ApiResponse({ status: 503, description: 'The body says which does not, or that the process is stopping.' })
  async ready(@Res({ passthrough: true }) reply: FastifyReply): Promise<Readiness> {
    const [store, queue] = await Promise.allSettled([this.store.ping(), this.broker.ping()]);
    const health = (...checks: PromiseSettledResult<void>[]): Health =>
      checks.every(({ status }) => status === 'fulfilled') ? 'ok' : 'unavailable';
    const status = this.departure.hasBegun ? 'stopping' : health(store, queue);
    reply.status(status === 'ok' ? 200 : 503);
    return { status, store: health(store), queue: health(queue) };
  }
}
