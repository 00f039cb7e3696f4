import { constants, openAsBlob, statSync } from 'node:fs';
import { access, readFile, stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { MAX_FILE_BYTES, type Run, runSchema } from '@edgeai/batches';
import { markedEncoding } from '@edgeai/encodings';
import { DomainError } from '@edgeai/errors';
import { Api } from '../api';
import type { ServerOptions } from '../server-options';
import { followRun } from './follow-run';
import { printRun } from './print-run';
import { saveResults } from './save-results';
import { withFile } from './with-file';

const PASSED_ON = [
  'reference',
  'system',
  'maxTokens',
  'temperature',
  'embeddingModel',
  'timedRows',
  'hours',
  'encoding',
] as const;
const INTERRUPTED = 130;

export type RunOptions = ServerOptions &
  Partial<Record<(typeof PASSED_ON)[number] | 'template' | 'templateFile' | 'model' | 'output', string>>;

async function templateOf({ template, templateFile: file }: RunOptions): Promise<string> {
  if (template !== undefined) return template;
  if (file === undefined)
    throw new DomainError('invalid_request', 'Give the prompt with --template or --template-file.');
  return withFile(file, 'read', async () => {
    const bytes = await readFile(file);
    return new TextDecoder(markedEncoding(bytes), { fatal: true }).decode(bytes).trimEnd();
  });
}

async function formOf(file: string, options: RunOptions): Promise<FormData> {
  const form = new FormData();
  form.set('template', await templateOf(options));
  if (options.model !== undefined) form.set('models', options.model);
  for (const name of PASSED_ON) if (options[name] !== undefined) form.set(name, options[name]);
  const content = await withFile(file, 'read', async () => {
    const found = await stat(file);
    if (!found.isFile()) throw new Error('it is not a regular file');
    if (found.size > MAX_FILE_BYTES) throw new Error(`it is larger than ${MAX_FILE_BYTES / 1024 / 1024} MB. Split it.`);
    await access(file, constants.R_OK);
    return openAsBlob(file);
  });
  form.set('file', content, basename(file));
  return form;
}

/** Before the run, which may take hours. */
function checkOutput(output: string, input: string): Promise<void> {
  return withFile(output, 'write', async () => {
    if (resolve(output) === resolve(input)) throw new Error('it is the input');
    if (statSync(output, { throwIfNoEntry: false })?.isDirectory()) throw new Error('it is a folder');
    await access(dirname(output), constants.W_OK);
  });
}

function exitCodeOf({ status, counts }: Run): number {
  if (status === 'failed') return 1;
  return status === 'completed' && counts.failed === 0 ? 0 : 2;
}

/** Gives the exit code. */
export async function run(file: string, options: RunOptions): Promise<number> {
  const { output, json } = options;
  const body = await formOf(file, options);
  if (output !== undefined) await checkOutput(output, file);
  const api = await Api.connect(options);
  const created = runSchema.parse(await (await api.fetch('/api/runs', { method: 'POST', body })).json());
  const interrupt = new AbortController();
  // Once, so that a second Ctrl-C ends the command at once.
  process.once('SIGINT', () => interrupt.abort());
  if (!json) process.stderr.write([`Started ${created.id}`, ...created.warnings, ''].join('\n'));

  const ended = await followRun(api, created, interrupt.signal, json);
  printRun(ended, json);
  if (ended.counts.total > 0) {
    if (output !== undefined) await saveResults(api, ended.id, output);
    else if (!json) process.stderr.write(`To save the answers: edgeai batch export ${ended.id} results.csv\n`);
  }
  return interrupt.signal.aborted ? INTERRUPTED : exitCodeOf(ended);
}
