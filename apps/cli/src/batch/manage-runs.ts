import { type Run, runSchema } from '@edgeai/batches';
import { type Page, pageSchema } from '@edgeai/schemas';
import { z } from 'zod';
import { Api } from '../api';
import type { ServerOptions } from '../server-options';
import { aligned } from './aligned';
import { printRun } from './print-run';
import { runPath } from './run-path';
import { saveResults } from './save-results';

export async function listRuns(options: ServerOptions): Promise<void> {
  const api = await Api.connect(options);
  const runs: Run[] = [];
  for (let cursor: string | null = ''; cursor !== null;) {
    const page: Page<Run> = await api.json(
      pageSchema(runSchema),
      'GET',
      `/api/runs?cursor=${encodeURIComponent(cursor)}`,
    );
    runs.push(...page.items);
    cursor = page.nextCursor;
  }
  const rows = runs.map(({ id, status, counts, createdAt, fileName }) => [
    id,
    status,
    `${counts.completed + counts.failed}/${counts.total}`,
    createdAt,
    fileName,
  ]);
  process.stdout.write(
    `${options.json ? JSON.stringify(runs) : aligned([['Run', 'Status', 'Done', 'Created', 'File'], ...rows])}\n`,
  );
}

export async function showRun(id: string, options: ServerOptions): Promise<void> {
  printRun(await (await Api.connect(options)).json(runSchema, 'GET', runPath(id)), options.json);
}

export async function cancelRun(id: string, options: ServerOptions): Promise<void> {
  printRun(await (await Api.connect(options)).json(runSchema, 'POST', `${runPath(id)}/cancel`), options.json);
}

export async function exportRun(id: string, file: string, options: ServerOptions): Promise<void> {
  await saveResults(await Api.connect(options), id, file);
}

export async function deleteRun(id: string, options: ServerOptions): Promise<void> {
  await (await Api.connect(options)).json(z.undefined(), 'DELETE', runPath(id));
}
