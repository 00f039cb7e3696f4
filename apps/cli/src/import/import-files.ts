import { DomainError } from '@edgeai/errors';
import { connect } from '../connect';
import { EXIT } from '../exit-codes';
import { interruption } from '../interruption';
import { counted } from '../output/counted';
import { print, printEither } from '../output/print';
import type { ServerOptions } from '../server-options';
import { type FileReport, fileReportText } from './file-report';
import { findFiles } from './find-files';
import { ImportRun, type RunOptions } from './import-run';

export type ImportOptions = ServerOptions & RunOptions;

function summaryOf(reports: FileReport[], dryRun: boolean): string {
  const counts = new Map<string, number>();
  for (const { status } of reports) counts.set(status, (counts.get(status) ?? 0) + 1);
  const parts = [...counts].map(([status, count]) => `${count} ${status}`);
  const totals = reports.length > 1 ? [`\n${counted(reports.length, 'file')}: ${parts.join(', ')}.`] : [];
  return [...totals, ...(dryRun ? ['This was a dry run. Nothing was changed.'] : [])].join('\n');
}

function exitCodeOf(reports: FileReport[]): number {
  const statuses = reports.map(({ status }) => status).filter((status) => status !== 'skipped');
  if (statuses.every((status) => status === 'failed')) return EXIT.failed;
  return statuses.includes('failed') || statuses.includes('partial') ? EXIT.partly : EXIT.done;
}

/** Gives the exit code. If it is cut short, it still reports what was sent. */
export async function importFiles(paths: string[], options: ImportOptions): Promise<number> {
  const files = await findFiles(paths);
  if (files.length === 0) throw new DomainError('invalid_request', `There are no files in ${paths.join(', ')}.`);
  const signal = interruption();
  const run = new ImportRun(await connect(options), options, signal);
  const reports: FileReport[] = [];
  const add = (report: FileReport): void => {
    reports.push(report);
    if (!options.json) print(fileReportText(report));
  };
  try {
    for await (const report of run.reports(files)) add(report);
  } catch (error) {
    signal.throwIfAborted();
    throw error;
  } finally {
    run.queued.forEach(add);
    if (reports.length > 0) printEither(options, reports, summaryOf(reports, options.dryRun));
  }
  return exitCodeOf(reports);
}
