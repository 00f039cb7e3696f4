import { writeFile } from 'node:fs/promises';
import type { Client } from '@edgeai/client';
import { withFile } from '../files/with-file';

export async function saveResults(client: Client, id: string, file: string): Promise<void> {
  const params = { path: { id }, query: { format: /\.(jsonl|ndjson)$/i.test(file) ? 'jsonl' : 'csv' } } as const;
  const { data } = await client.GET('/api/runs/{id}/results', { params, parseAs: 'stream' });
  await withFile(file, 'write', () => writeFile(file, data ?? ''));
}
