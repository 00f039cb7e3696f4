import type { Settings } from '@edgeai/config';
import { hasCode } from '@edgeai/errors';
import { SETTINGS } from '@edgeai/hosting';
import { JobClient, Reconciler } from '@edgeai/messaging';
import {
  type Caller,
  type ModelStatus,
  modelStatusSchema,
  type SearchStatus,
  searchStatusSchema,
} from '@edgeai/schemas';
import { Inject, Injectable } from '@nestjs/common';
import { z } from 'zod';

export const statusSchema = z
  .object({
    model: modelStatusSchema,
    search: searchStatusSchema,
    pending: z.int().describe("The caller's accepted work that has yet to finish."),
  })
  .meta({ id: 'Status' });
export type Status = z.infer<typeof statusSchema>;

/** Longer than the worker waits for an Ollama server that does not answer. */
const STATUS_TIMEOUT_MS = 3000;
/** Room for several gigabytes on a slow line. */
export const START_TIMEOUT_MS = 6 * 3_600_000;

/** Asks the inference worker about the model, and tells it to start or stop. */
@Injectable()
export class ModelControl {
  constructor(
    private readonly jobs: JobClient,
    private readonly reconciler: Reconciler,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  status(caller: Caller): Promise<Status> {
    const model = this.jobs
      .request('model.status', {}, { caller, deadline: Date.now() + STATUS_TIMEOUT_MS })
      .catch((error: unknown): ModelStatus => {
        if (!hasCode(error, 'deadline_exceeded', 'model_unavailable', 'model_failed')) throw error;
        const detail = error.code === 'deadline_exceeded' ? 'No inference worker answered.' : error.message;
        return { name: this.settings.EDGEAI_MODEL, state: 'unavailable', detail };
      });
    return this.withPending(caller, model);
  }

  /** Aborting stops the waiting. The download goes on. */
  async start(caller: Caller, signal: AbortSignal, onPart?: (status: ModelStatus) => void): Promise<Status> {
    const options = { caller, signal, onPart, deadline: Date.now() + START_TIMEOUT_MS };
    return this.withPending(caller, await this.jobs.request('model.start', {}, options));
  }

  async stop(caller: Caller): Promise<Status> {
    const deadline = Date.now() + this.settings.EDGEAI_TURN_TIMEOUT_SECONDS * 1000;
    return this.withPending(caller, await this.jobs.request('model.stop', {}, { caller, deadline }));
  }

  private async withPending(caller: Caller, status: ModelStatus | Promise<ModelStatus>): Promise<Status> {
    const [model, search] = await Promise.all([status, this.search(caller)]);
    const unfinished = await this.reconciler.countUnfinished(caller.userId);
    // A rebuild counts as one more, so that a caller who waits for 0 gets the new index.
    return { model, search, pending: unfinished + (search.reindexing ? 1 : 0) };
  }

  private async search(caller: Caller): Promise<SearchStatus> {
    try {
      return await this.jobs.request('search.status', {}, { caller, deadline: Date.now() + STATUS_TIMEOUT_MS });
    } catch (error) {
      if (!hasCode(error, 'deadline_exceeded', 'backend_unavailable', 'misconfigured', 'interrupted')) throw error;
      const detail = error.code === 'deadline_exceeded' ? 'No rag worker answered.' : error.message;
      return { mode: 'unavailable', embeddingModel: null, detail };
    }
  }
}
