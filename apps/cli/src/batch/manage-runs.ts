import { listAll } from '@edgeai/client';
import { connect } from '../connect';
import { aligned } from '../output/aligned';
import { printEither } from '../output/print';
import type { ServerOptions } from '../server-options';
import { printRun } from './print-run';
import { saveResults } from './save-results';

export async function listRuns(options: ServerOptions): Promise<void> {
  const client = await connect(options);
  const runs = await listAll((cursor) => client.GET('/api/runs', { params: { query: { cursor } } }));
  const rows = runs.map(({ id, status, counts, createdAt, fileName }) => [
    id,
    status,
    `${counts.completed + counts.failed}/${counts.total}`,
    createdAt,
    fileName,
  ]);
  printEither(options, runs, aligned([['Run', 'Status', 'Done', 'Created', 'File'], ...rows]));
}

export async function showRun(id: string, options: ServerOptions): Promise<void> {
  const client = await connect(options);
  printRun((await client.GET('/api/runs/{id}', { params: { path: { id } } })).data, options.json);
}

export async function cancelRun(id: string, options: ServerOptions): Promise<void> {
  const client = await connect(options);
  printRun((await client.POST('/api/runs/{id}/cancel', { params: { path: { id } } })).data, options.json);
}

export async function exportRun(id: string, file: string, options: ServerOptions): Promise<void> {
  await saveResults(await connect(options), id, file);
  printEither(options, { id, file }, '');
}

export async function deleteRun(id: string, options: ServerOptions): Promise<void> {
  await (await connect(options)).DELETE('/api/runs/{id}', { params: { path: { id } } });
  printEither(options, { id, deleted: true }, '');
}
