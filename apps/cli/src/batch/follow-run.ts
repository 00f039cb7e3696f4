import { setTimeout as sleep } from 'node:timers/promises';
import type { Client, Schemas } from '@edgeai/client';
import { DomainError } from '@edgeai/errors';
import progress from 'cli-progress';
import { isRefusal } from '../is-refusal';
import { remark } from '../output/print';

type Run = Schemas['Run'];

const POLL_MILLISECONDS = 500;
/** Long enough for a server to restart. */
const PATIENCE_MILLISECONDS = 120_000;
const LOG_MILLISECONDS = 10_000;

async function look(client: Client, id: string): Promise<Run> {
  for (const began = Date.now(); ;) {
    await sleep(POLL_MILLISECONDS);
    try {
      return (await client.GET('/api/runs/{id}', { params: { path: { id } } })).data;
    } catch (cause) {
      if (!isRefusal(cause, 'unreachable', 'backend_unavailable', 'rate_limited')) throw cause;
      if (Date.now() - began < PATIENCE_MILLISECONDS) continue;
      throw new DomainError(
        'backend_unavailable',
        `${cause.message} The run is not lost: see edgeai batch show ${id}`,
        { cause },
      );
    }
  }
}

/** The bar's own estimate prints a placeholder whenever nothing has moved between two looks. */
function timeLeft(elapsedMs: number, done: number, total: number): string {
  if (done === 0 || done === total) return '';
  const seconds = Math.ceil((elapsedMs / 1000 / done) * (total - done));
  return `, about ${seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`} left`;
}

/** Shows progress on standard error until the run has ended, and cancels the run once `interrupt` has fired. */
export async function followRun(client: Client, created: Run, interrupt: AbortSignal, isQuiet: boolean): Promise<Run> {
  const format = `${process.stderr.isTTY ? '[{bar}] ' : ''}{value}/{total}, {failed} failed{left}`;
  const options = { format, noTTYOutput: true, notTTYSchedule: LOG_MILLISECONDS, linewrap: true };
  let [run, bar] = [created, undefined as progress.SingleBar | undefined];
  const began = Date.now();
  const told = new Set<string>();
  try {
    while (run.endedAt === null) {
      if (interrupt.aborted && ['validating', 'in_progress'].includes(run.status)) {
        await client.POST('/api/runs/{id}/cancel', { params: { path: { id: run.id } } }).catch((error: unknown) => {
          // It ended by itself in the meantime.
          if (!isRefusal(error, 'conflict')) throw error;
        });
      }
      run = await look(client, run.id);
      if (run.holdUp !== null && !told.has(run.holdUp)) {
        told.add(run.holdUp);
        remark(`${bar ? '\n' : ''}Waiting: ${run.holdUp}`);
      }
      const { total, completed, failed } = run.counts;
      if (isQuiet || total === 0) continue;
      const done = completed + failed;
      const payload = { failed, left: timeLeft(Date.now() - began, done, total) };
      if (!bar) (bar = new progress.SingleBar(options)).start(total, done, payload);
      bar.update(done, payload);
    }
    return run;
  } finally {
    bar?.stop();
  }
}
