import { QueueAdmin } from '@edgeai/pool';
import {
  type DeadLetterChoice,
  deadLetterChoiceSchema,
  type DeadLetterList,
  deadLetterListSchema,
} from '@edgeai/schemas';
import { type Demand, demandSchema, type QueueList, queueListSchema, retriedSchema } from '@edgeai/schemas';
import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Documented } from '../http/documented';
import { AdminOnly } from './admin-only';

@ApiTags('Pool')
@AdminOnly()
@Controller('api/admin')
export class QueuesController {
  constructor(private readonly admin: QueueAdmin) {}

  @Get('queues')
  @Documented('Admin: the jobs in each queue', 200, queueListSchema)
  queues(): Promise<QueueList> {
    return this.admin.queues();
  }

  @Get('demand')
  @Documented('Admin: the model calls that wait or run, by class, for an autoscaler', 200, demandSchema)
  demand(): Promise<Demand> {
    return this.admin.demand();
  }

  @Get('dead-letters')
  @Documented('Admin: the jobs that have used up their attempts', 200, deadLetterListSchema)
  deadLetters(@Query({ schema: deadLetterChoiceSchema }) choice: DeadLetterChoice): Promise<DeadLetterList> {
    return this.admin.deadLetters(choice);
  }

  @Post('dead-letters/retry')
  @Documented('Admin: queue dead-lettered jobs again', 200, retriedSchema)
  retry(@Body({ schema: deadLetterChoiceSchema }) choice: DeadLetterChoice): Promise<{ retried: number }> {
    return this.admin.retry(choice);
  }
}
