import { BatchRunner } from '@edgeai/batches';
import { type ContextOf, HandlesJob, type PayloadOf, type ResultOf } from '@edgeai/messaging';
import { Controller } from '@nestjs/common';

@Controller()
export class BatchesController {
  constructor(private readonly runner: BatchRunner) {}

  @HandlesJob('batch.run')
  run({ id }: PayloadOf<'batch.run'>, context: ContextOf<'batch.run'>): ResultOf<'batch.run'> {
    return this.runner.run(id, context);
  }
}
