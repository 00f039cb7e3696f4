import { Metrics } from '@edgeai/telemetry';
import { Controller, Get, Res } from '@nestjs/common';
import { ApiOperation, ApiResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Public } from '../public-route';

/** For a process that has no `EDGEAI_METRICS_PORT`. */
@ApiTags('Health')
@Controller()
export class MetricsController {
  constructor(private readonly metrics: Metrics) {}

  @Get('metrics')
  @Public()
  @ApiOperation({ summary: "This process's metrics", security: [] })
  @ApiResponse({ status: 200, description: "In Prometheus's text format." })
  scrape(@Res({ passthrough: true }) reply: FastifyReply): Promise<string> {
    reply.type(this.metrics.contentType);
    return this.metrics.scrape();
  }
}
