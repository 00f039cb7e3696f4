import { Batches, BatchQueue, BatchShelves, Files, FileSweeper, Runs } from '@edgeai/batches';
import { Conversations, TrainingExamples, Turns } from '@edgeai/conversations';
import { LOGGER, provide, SETTINGS } from '@edgeai/hosting';
import { JobClient } from '@edgeai/messaging';
import { Store } from '@edgeai/store';
import type { Provider } from '@nestjs/common';
import { BatchesController } from './batches.controller';
import { FilesController } from './files.controller';
import { RunsController } from './runs.controller';
import { TrainingController } from './training.controller';

export const batchControllers = [FilesController, BatchesController, RunsController, TrainingController];

export const batchProviders: Provider[] = [
  provide(BatchShelves, [Store], (store) => new BatchShelves(store)),
  provide(
    BatchQueue,
    [BatchShelves, JobClient, SETTINGS, LOGGER],
    ({ ledger }, jobs: JobClient, settings, logger) =>
      new BatchQueue(ledger, jobs, settings.EDGEAI_BATCHES_PER_USER, logger),
  ),
  provide(FileSweeper, [BatchShelves], (shelves) => new FileSweeper(shelves)),
  provide(Files, [BatchShelves], (shelves) => new Files(shelves)),
  provide(Batches, [BatchShelves, BatchQueue], (...needs) => new Batches(...needs)),
  provide(Runs, [BatchShelves, BatchQueue, SETTINGS], (...needs) => new Runs(...needs)),
  provide(TrainingExamples, [Conversations, Turns], (...needs) => new TrainingExamples(...needs)),
];
