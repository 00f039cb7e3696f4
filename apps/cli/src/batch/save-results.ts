import { writeFile } from 'node:fs/promises';
import type { Api } from '../api';
import { runPath } from './run-path';
import { withFile } from './with-file';

export async function saveResults(api: Api, id: string, file: string): Promise<void> {
  const { body } = await api.fetch(
    `${runPath(id)}/results?format=${/\.(jsonl|ndjson)$/i.test(file) ? 'jsonl' : 'csv'}`,
  );
  await withFile(file, 'write', () => writeFile(file, body ?? ''));
}
