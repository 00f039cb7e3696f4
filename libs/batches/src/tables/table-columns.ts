import { Readable } from 'node:stream';
import { z } from 'zod';
import { findLayout } from './find-layout';

export const MAX_TABLE_HEAD_BYTES = 1024 * 1024;

export const tableColumnsSchema = z.object({ columns: z.array(z.string()) }).meta({ id: 'TableColumns' });
export type TableColumns = z.infer<typeof tableColumnsSchema>;

/** What a template can name, read from a CSV or JSONL file or from its first lines. */
export async function tableColumns(head: Buffer, encoding: string | undefined): Promise<TableColumns> {
  const { columns } = await findLayout(() => Readable.from([head]), [], encoding);
  return { columns };
}
