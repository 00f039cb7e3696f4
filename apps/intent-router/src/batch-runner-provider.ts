import { BatchQueue, BatchRunner, BatchShelves, workOf } from '@edgeai/batches';
import { LOGGER, provide, SETTINGS } from '@edgeai/hosting';
import { JobClient } from '@edgeai/messaging';
import { BatchAssistant, ChatCompletions, Embeddings, ModelRouter, Responses, Workers } from '@edgeai/openai';
import { Store } from '@edgeai/store';
import { Toolbox } from '@edgeai/tools';
import { assistantOn } from './assistant-on';
import { MEMORY } from './learning.controller';
import { untouchedMemory } from './untouched-memory';

export const batchRunnerProvider = provide(
  BatchRunner,
  [Store, MEMORY, Toolbox, JobClient, SETTINGS, LOGGER],
  (store, memory, toolbox, jobs: JobClient, settings, logger) => {
    const assistant = assistantOn(store, untouchedMemory(memory), toolbox, settings);
    const asModel = new BatchAssistant((input) => assistant.respond(input), jobs, {
      historyTurns: Math.floor(settings.EDGEAI_HISTORY_MESSAGES / 2),
      expectsModel: settings.EDGEAI_MODE !== 'none',
    });
    const workers = new Workers(jobs, settings.EDGEAI_TURN_TIMEOUT_SECONDS * 1000);
    const models = new ModelRouter(workers, asModel);
    const endpoints = {
      completions: new ChatCompletions(models),
      responses: new Responses(models),
      embeddings: new Embeddings(workers, settings),
    };
    const shelves = new BatchShelves(store);
    const queue = new BatchQueue(shelves.ledger, jobs, settings.EDGEAI_BATCHES_PER_USER, logger);
    return new BatchRunner(shelves, workOf(shelves, endpoints), queue, settings, logger);
  },
);
