import { KEY_TABLE, SYSTEM_USER } from '../stored-keys';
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
