import { DomainError } from '@edgeai/errors';
import { type Caller, invalidRequest, mapPage, type UserId } from '@edgeai/schemas';
import { hasEnded, type Status } from '../engine/batch';
import { BatchDesk, type Counted } from '../engine/batch-desk';
import type { BatchQueue } from '../engine/batch-queue';
import { type OpenAiList, openAiList, positionOf } from '../openai-list';
import { timeOf } from '../ordered-id';
import { secondsOf } from '../seconds-of';
import type { Shelves } from '../shelves';
import type { BatchBody, BatchObject, BatchQuery, RequestSpec } from './batch-schemas';

function batchObjectOf(batch: Counted<RequestSpec>): BatchObject {
  const { id, spec, faults, reached } = batch;
  const at = (status: Status): number | null => (reached[status] === undefined ? null : secondsOf(reached[status]));
  // Its files are listed by the time it has ended, and not before.
  const outcome = hasEnded(batch) ? batch.outcome : undefined;
  return {
    id,
    object: 'batch',
    endpoint: spec.body.endpoint,
    input_file_id: spec.body.input_file_id,
    completion_window: spec.body.completion_window,
    status: batch.status,
    errors: faults ? { object: 'list', data: faults } : null,
    output_file_id: outcome?.outputFile?.id ?? null,
    error_file_id: outcome?.errorFile?.id ?? null,
    created_at: secondsOf(timeOf(id)),
    expires_at: secondsOf(batch.expiresAt),
    in_progress_at: at('in_progress'),
    finalizing_at: at('finalizing'),
    completed_at: at('completed'),
    failed_at: at('failed'),
    expired_at: at('expired'),
    cancelling_at: at('cancelling'),
    cancelled_at: at('cancelled'),
    request_counts: batch.counts,
    metadata: spec.body.metadata ?? null,
    hold_up: batch.holdUp,
  };
}

/** OpenAI's batches. */
export class Batches {
  private readonly desk: BatchDesk<RequestSpec>;

  constructor(
    private readonly shelves: Shelves,
    queue: BatchQueue,
  ) {
    this.desk = new BatchDesk('requests', shelves, queue);
  }

  async create(caller: Caller, body: BatchBody): Promise<BatchObject> {
    const file = await this.shelves.files.find(caller.userId, body.input_file_id);
    if (!file) {
      const errors = [{ field: 'input_file_id', message: 'names no file' }];
      throw new DomainError('not_found', 'There is no such file.', { details: { errors } });
    }
    if (file.purpose !== 'batch') {
      throw invalidRequest({ field: 'input_file_id', message: 'must be a file with the purpose "batch"' });
    }
    return batchObjectOf(
      await this.desk.accept(caller, { kind: 'requests', body }, file, parseInt(body.completion_window)),
    );
  }

  async get(userId: UserId, id: string): Promise<BatchObject> {
    return batchObjectOf(await this.desk.get(userId, id));
  }

  async list(userId: UserId, { after, limit }: BatchQuery): Promise<OpenAiList<BatchObject>> {
    return openAiList(mapPage(await this.desk.list(userId, { limit, after: positionOf(after) }), batchObjectOf));
  }

  async cancel(userId: UserId, id: string): Promise<BatchObject> {
    return batchObjectOf(await this.desk.cancel(userId, id));
  }
}
