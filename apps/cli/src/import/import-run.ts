import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { ApiError, type Client } from '@edgeai/client';
import { DomainError } from '@edgeai/errors';
import { openBlob } from '../files/open-blob';
import { withFile } from '../files/with-file';
import { isRefusal } from '../is-refusal';
import { ProgressBars } from '../output/progress-bars';
import { awaitReading } from './await-reading';
import type { FileReport } from './file-report';
import type { Found } from './find-files';
import { HEAD_BYTES, kindOf } from './kind-of';
import type { Kind } from './kinds';
import { patiently } from './patiently';
import { type ReadingOptions, sendFile } from './send-file';

export interface RunOptions extends ReadingOptions {
  as?: Kind;
  wait: boolean;
}

const AS_DOCUMENT = 'If it is not a list of people, add --as document.';

/** Any other failure would be the same for every file. */
function isAboutTheFile(error: unknown): error is Error {
  if (error instanceof ApiError) return [400, 404, 409, 413, 415, 422].includes(error.status);
  return error instanceof DomainError && error.code !== 'cancelled';
}

/** Sends files one by one, and then waits for those that the server reads in the background. */
export class ImportRun {
  /** Sent, and not yet reported. */
  readonly queued: FileReport[] = [];

  constructor(
    private readonly client: Client,
    private readonly options: RunOptions,
    private readonly signal: AbortSignal,
  ) {}

  async *reports(files: Found[]): AsyncGenerator<FileReport> {
    for (const [at, found] of files.entries()) {
      this.signal.throwIfAborted();
      const report = await this.orFailure(found.file, this.send(found, `${at + 1}/${files.length}`));
      if (report.status === 'queued' && this.options.wait) this.queued.push(report);
      else yield report;
    }
    for (let next = this.queued[0]; next; next = this.queued[0]) {
      const [waiting, label] = [next, `Reading ${basename(next.file)}, ${this.queued.length} to go`];
      const reading = ProgressBars.during((bars) =>
        awaitReading(this.client, waiting, this.signal, (share) => bars.show(label, share)),
      );
      const report = await this.orFailure(next.file, reading);
      if (!report) return;
      this.queued.shift();
      yield report;
    }
  }

  private async orFailure<Result>(file: string, work: Promise<Result>): Promise<Result | FileReport> {
    try {
      return await work;
    } catch (error) {
      if (!isAboutTheFile(error)) throw error;
      const mayBeDocument = isRefusal(error, 'unreadable_file') && /\.[ct]sv$/i.test(file) && !this.options.as;
      return { file, status: 'failed', detail: error.message, notes: mayBeDocument ? [AS_DOCUMENT] : undefined };
    }
  }

  private async send({ file, isNamed, fault }: Found, position: string): Promise<FileReport> {
    const { client, options, signal } = this;
    if (fault !== undefined) return { file, status: 'failed', detail: fault };
    if (!isNamed && !(await withFile(file, 'read', () => stat(file))).isFile()) {
      return { file, status: 'skipped', detail: 'not a regular file' };
    }
    const content = await openBlob(file);
    const head = Buffer.from(await withFile(file, 'read', () => content.slice(0, HEAD_BYTES).arrayBuffer()));
    // The server reads any text, and says what else a file is.
    const kind = options.as ?? kindOf(file, head) ?? (isNamed ? 'document' : undefined);
    if (kind === undefined) return { file, status: 'skipped', detail: 'not of a known kind' };
    // It would bring back whatever has been deleted since, so it takes more than lying in a folder.
    if (kind === 'export' && !isNamed && !options.as) {
      return { file, kind, status: 'skipped', detail: 'name it to import it' };
    }
    const label = `Sending ${position} ${basename(file)}`;
    const attempt = (bars: ProgressBars): Promise<FileReport> =>
      sendFile(client, { file, kind, content }, options, {
        signal,
        onProgress: (progress) => bars.showBytes(label, progress),
      });
    return patiently(() => ProgressBars.during(attempt), signal);
  }
}
