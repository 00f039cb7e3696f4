import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { failureOf } from '@edgeai/errors';
import { answerParent } from '@edgeai/subprocess';
import type { DocumentFile } from '../document-file';
import { readDocument } from '../read-document';
import { type Batch, type Outcome, STRAY_FAILURE } from './protocol';
import { residentMb, type Watch } from './watchdog';

export function serve(program: URL, limitMb: number): void {
  const watch: Watch = { limitMb, busy: new Int32Array(new SharedArrayBuffer(4)), parentId: process.ppid };
  const watching = once(new Worker(program, { workerData: watch }), 'online');
  // PDF.js fetches objects ahead of need, and leaves the promise unhandled when one of them is corrupt.
  process.on('unhandledRejection', () => process.exit(STRAY_FAILURE));
  answerParent(async (file: DocumentFile, send: (batch: Batch) => void): Promise<Outcome> => {
    await watching;
    Atomics.store(watch.busy, 0, 1);
    Atomics.notify(watch.busy, 0);
    const outcome = await readDocument(file, (sections, fractionDone) => send({ sections, fractionDone })).then(
      (extracted) => ({ extracted }),
      (error: unknown) => ({ failure: failureOf(error) }),
    );
    Atomics.store(watch.busy, 0, 0);
    return { ...outcome, residentMb: residentMb() };
  });
}
