import { Usage, type UsageQuery, usageQuerySchema, type UsageReport, usageReportSchema } from '@edgeai/usage';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Documented } from '../http/documented';
import { AdminOnly } from '../pool/admin-only';

@ApiTags('Pool')
@AdminOnly()
@Controller('api/admin/usage')
export class UsageController {
  constructor(private readonly usage: Usage) {}

  @Get()
  @Documented("Admin: all users' messages, tokens by intent and latency by hour", 200, usageReportSchema)
  report(@Query({ schema: usageQuerySchema }) query: UsageQuery): Promise<UsageReport> {
    return this.usage.report(query);
  }
}
