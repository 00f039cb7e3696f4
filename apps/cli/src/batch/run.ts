import { constants, statSync } from 'node:fs';
import { access } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { MAX_FILE_BYTES } from '@edgeai/batches';
import { type Schemas, upload, type UploadForm } from '@edgeai/client';
import { DomainError } from '@edgeai/errors';
import { connect } from '../connect';
import { EXIT } from '../exit-codes';
import { openBlob } from '../files/open-blob';
import { readText } from '../files/read-text';
import { withFile } from '../files/with-file';
import { remark } from '../output/print';
import type { ServerOptions } from '../server-options';
import { followRun } from './follow-run';
import { printRun } from './print-run';
import { saveResults } from './save-results';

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

export type RunOptions = ServerOptions &
  Partial<Record<(typeof PASSED_ON)[number] | 'template' | 'templateFile' | 'model' | 'output', string>>;

async function templateOf({ template, templateFile: file }: RunOptions): Promise<string> {
  if (template !== undefined) return template;
  if (file === undefined)
    throw new DomainError('invalid_request', 'Give the prompt with --template or --template-file.');
  return (await readText(file)).trimEnd();
}

async function formOf(file: string, options: RunOptions): Promise<UploadForm<'/api/runs'>> {
  const passedOn = Object.fromEntries(PASSED_ON.map((name) => [name, options[name]]));
  const template = await templateOf(options);
  return { ...passedOn, template, models: options.model, file: await openBlob(file, MAX_FILE_BYTES) };
}

/** Before the run, which may take hours. */
function checkOutput(output: string, input: string): Promise<void> {
  return withFile(output, 'write', async () => {
    if (resolve(output) === resolve(input)) throw new Error('it is the input');
    if (statSync(output, { throwIfNoEntry: false })?.isDirectory()) throw new Error('it is a folder');
    await access(dirname(output), constants.W_OK);
  });
}

function exitCodeOf({ status, counts }: Schemas['Run']): number {
  if (status === 'failed') return EXIT.failed;
  return status === 'completed' && counts.failed === 0 ? EXIT.done : EXIT.partly;
}

/** Gives the exit code. */
export async function run(file: string, options: RunOptions): Promise<number> {
  const { output, json } = options;
  const form = await formOf(file, options);
  if (output !== undefined) await checkOutput(output, file);
  const client = await connect(options);
  const { data: created } = await upload(client, '/api/runs', form, { fileName: basename(file) });
  const interrupt = new AbortController();
  // Once, so that a second Ctrl-C ends the command at once.
  process.once('SIGINT', () => interrupt.abort());
  if (!json) remark([`Started ${created.id}`, ...created.warnings].join('\n'));

  const ended = await followRun(client, created, interrupt.signal, json);
  printRun(ended, json);
  if (ended.counts.total > 0) {
    if (output !== undefined) await saveResults(client, ended.id, output);
    else if (!json) remark(`To save the answers: edgeai batch export ${ended.id} results.csv`);
  }
  return interrupt.signal.aborted ? EXIT.interrupted : exitCodeOf(ended);
}
