import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from '@edgeai/client';
import type { FileReport } from './file-report';
import { patiently } from './patiently';
import { reportOfRecord } from './report-of-record';

const [FIRST_PAUSE_MILLISECONDS, LONGEST_PAUSE_MILLISECONDS] = [100, 1000];
/** With no sign of progress for this long, the workers are taken to be down. */
const STALL_MILLISECONDS = 10 * 60_000;

/** Waits until a stored file has been read, or the server says why it cannot be yet. Undefined if nothing moves. */
export async function awaitReading(
  client: Client,
  { file, kind, id = '' }: FileReport,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<FileReport | undefined> {
  const path = kind === 'document' ? '/api/documents/{id}' : '/api/voice-notes/{id}';
  let [pause, share, movedAt] = [FIRST_PAUSE_MILLISECONDS, 0, Date.now()];
  while (Date.now() - movedAt < STALL_MILLISECONDS) {
    const { data } = await patiently(() => client.GET(path, { params: { path: { id } }, signal }), signal);
    if (data.status !== 'queued' || ('detail' in data && data.detail !== null)) return reportOfRecord(file, data);
    if ('progress' in data && data.progress !== share) [share, movedAt] = [data.progress, Date.now()];
    onProgress(share);
    await sleep(pause, undefined, { signal });
    pause = Math.min(2 * pause, LONGEST_PAUSE_MILLISECONDS);
  }
  return undefined;
}
