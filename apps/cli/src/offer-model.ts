import { spawnSync } from 'node:child_process';
import { createInterface } from 'node:readline';
import { DomainError } from '@edgeai/errors';
import type { JobClient } from '@edgeai/messaging';
import type { ModelStatus } from '@edgeai/schemas';
import { OWNER } from './welcome';

const { stdin, stdout } = process;

function progressLine({ name, state, progress }: ModelStatus): string {
  if (state !== 'downloading') return `Loading ${name}`;
  if (!progress?.totalBytes) return `Downloading ${name}`;
  const percent = Math.floor((100 * progress.completedBytes) / progress.totalBytes);
  return `Downloading ${name}: ${percent}% of ${Math.round(progress.totalBytes / 1e6).toLocaleString('en')} MB`;
}

/** A background job that reads the terminal is suspended, and the server with it. */
function hasTerminal(): boolean {
  if (!stdin.isTTY || !stdout.isTTY) return false;
  const { status, stdout: groups } = spawnSync('ps', ['-o', 'pgid=,tpgid=', '-p', String(process.pid)], {
    encoding: 'utf8',
  });
  return status !== 0 || new Set(groups.trim().split(/\s+/)).size === 1;
}

/** The terminal stays in its ordinary mode, so that Ctrl-C still stops the server. */
async function agrees(question: string): Promise<boolean> {
  stdout.write(`${question} [y/N] `);
  for await (const line of createInterface({ input: stdin, terminal: false })) return /^y(es)?$/i.test(line.trim());
  return false;
}

/** Says whether there is a model, and downloads a missing one if the person at the terminal agrees. */
export async function offerModel(jobs: JobClient, signal: AbortSignal): Promise<void> {
  const caller = { userId: OWNER, requestId: 'start-up' };
  try {
    const { name, state, detail } = await jobs.request('model.status', {}, { caller });
    if (detail === undefined) {
      stdout.write(`The model is ${name}. It loads when a message needs it.\n`);
      return;
    }
    stdout.write(`There is no language model yet; everything that needs none works. ${detail}\n`);
    if (state !== 'missing' || !hasTerminal() || !(await agrees(`Download ${name} now?`))) return;
    const onPart = (status: ModelStatus): void => void stdout.write(`\r\x1b[K${progressLine(status)} `);
    await jobs.request('model.start', {}, { caller, onPart, signal });
    stdout.write(`\n${name} is ready.\n`);
  } catch (error) {
    // The server is useful without a model, so it keeps running.
    if (!(error instanceof DomainError)) throw error;
    stdout.write(`\n${error.message}\n`);
  }
}
