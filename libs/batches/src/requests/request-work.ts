import type { UserId } from '@edgeai/schemas';
import type { Endpoints } from '../endpoints';
import type { Batch, Fault, Outcome } from '../engine/batch';
import { checkEntries } from '../engine/check-entries';
import type { Checked, Line, Work } from '../engine/work';
import type { FileRef } from '../files/stored-files';
import { timeOf } from '../ordered-id';
import type { Shelves } from '../shelves';
import { isFault } from '../text/line-fault';
import type { RequestSpec } from './batch-schemas';
import { readRequests, type Request } from './read-requests';
import { requestLine } from './request-line';
import { withDistinctIds } from './with-distinct-ids';

/** A batch of `/v1/batches`: a file of requests in, and a file of answers and one of errors out. */
export class RequestWork implements Work {
  constructor(
    private readonly shelves: Shelves,
    private readonly endpoints: Endpoints,
    private readonly userId: UserId,
    private readonly batch: Batch<RequestSpec>,
  ) {}

  check(signal: AbortSignal): Promise<Checked> {
    return checkEntries(withDistinctIds(this.requests(signal)), 'requests');
  }

  async *lines(signal: AbortSignal): AsyncGenerator<Line> {
    const { spec, requestId } = this.batch;
    for await (const entry of this.requests(signal)) {
      if (!isFault(entry)) yield requestLine(entry, spec.body.endpoint, this.endpoints, requestId);
    }
  }

  async conclude(signal: AbortSignal): Promise<Outcome> {
    const [output, errors] = [await this.write(false, signal), await this.write(true, signal)];
    return { completed: output.count, failed: errors.count, outputFile: output.file, errorFile: errors.file };
  }

  async deliver({ outputFile, errorFile }: Outcome): Promise<void> {
    const { id, spec } = this.batch;
    const seconds = spec.body.output_expires_after?.seconds;
    for (const [kind, file] of Object.entries({ output: outputFile, error: errorFile })) {
      if (!file) continue;
      const [name, expiresAt] = [`${id}_${kind}.jsonl`, seconds && timeOf(file.id) + seconds * 1000];
      await this.shelves.files.publish(this.userId, { ...file, name, purpose: 'batch_output', expiresAt });
    }
    await this.shelves.results.delete(this.userId, id);
  }

  private requests(signal: AbortSignal): AsyncGenerator<Request | Fault> {
    return readRequests(this.shelves.files.read(this.userId, this.batch.input, signal), this.batch.spec.body.endpoint);
  }

  /** It counts what it writes, so that the counts fit the files even if another worker still saves a line. */
  private async write(failed: boolean, signal: AbortSignal): Promise<{ count: number; file?: FileRef }> {
    const { userId, batch } = this;
    const { files, results } = this.shelves;
    let count = 0;
    async function* content(): AsyncGenerator<string> {
      for await (const text of results.texts(userId, batch.id, failed)) {
        signal.throwIfAborted();
        count++;
        yield `${text}\n`;
      }
    }
    const file = await files.draft(userId, (id) => files.write(userId, id, content()), batch.id);
    if (count > 0) return { count, file };
    await files.discard(userId, file.id);
    return { count };
  }
}
