import { SYSTEM_USER } from '@edgeai/schemas';
import { KEY_TABLE } from '../stored-keys';
import type { Batch } from './backup-format';

export interface BackupReport {
  createdAt: string;
  users: number;
  rows: number;
}

export function tally(report: BackupReport, { table, rows }: Batch): void {
  report.rows += rows.length;
  if (table === KEY_TABLE) report.users += rows.filter(({ userId }) => userId !== SYSTEM_USER).length;
}
