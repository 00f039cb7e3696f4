import { basename } from 'node:path';
import { type Client, type Schemas, upload, type UploadOptions } from '@edgeai/client';
import type { FileReport } from './file-report';
import type { Kind } from './kinds';
import { reportOfRecord } from './report-of-record';

export interface ReadingOptions {
  dryRun: boolean;
  encoding?: string;
  dateOrder?: 'dmy' | 'mdy';
}

function reportOfImport(file: string, result: Schemas['ImportResult'], dryRun: boolean): FileReport {
  const { format, created, updated, unchanged, skipped, warnings } = result;
  const outcome = created + updated > 0 ? (dryRun ? 'planned' : 'imported') : 'unchanged';
  const withFaults = created + updated + unchanged > 0 ? 'partial' : 'failed';
  return {
    file,
    kind: format === 'icalendar' ? 'calendar' : 'contacts',
    status: skipped.length === 0 ? outcome : withFaults,
    detail: `${created} new, ${updated} updated, ${unchanged} unchanged`,
    notes: [
      ...skipped.map(({ where, reason }) => `Left out, ${where}: ${reason}`),
      ...warnings.map(({ where, reason }) => `${where}: ${reason}`),
    ],
    result,
  };
}

function reportOfExport(file: string, result: Schemas['AccountImportResult']): FileReport {
  const { created, existing, skippedCount, skipped } = result;
  return {
    file,
    kind: 'export',
    status: skippedCount > 0 ? 'partial' : created > 0 ? 'imported' : 'unchanged',
    detail: `${created} new, ${existing} here already, ${skippedCount} left out`,
    notes: skipped.map(({ where, reason }) => `Left out, ${where}: ${reason}`),
    result,
  };
}

/** Sends one file to the route for its kind. */
export async function sendFile(
  client: Client,
  { file, kind, content }: { file: string; kind: Kind; content: Blob },
  { dryRun, encoding, dateOrder }: ReadingOptions,
  transfer: UploadOptions,
): Promise<FileReport> {
  const options = { ...transfer, fileName: basename(file) };
  if (kind === 'contacts' || kind === 'calendar') {
    const form = { file: content, encoding, dateOrder, dryRun: String(dryRun) };
    return reportOfImport(file, (await upload(client, '/api/import', form, options)).data, dryRun);
  }
  if (dryRun) return { file, kind, status: 'planned', detail: '' };
  if (kind === 'journal') {
    const { entry, warnings } = (await upload(client, '/api/import/journal', { file: content, encoding }, options))
      .data;
    return { file, kind, id: entry.id, status: 'imported', detail: `dated ${entry.writtenAt}`, notes: warnings };
  }
  if (kind === 'export') {
    return reportOfExport(file, (await upload(client, '/api/me/import', { file: content }, options)).data);
  }
  const { data, response } = await (kind === 'document'
    ? upload(client, '/api/documents', { file: content, encoding }, options)
    : upload(client, '/api/voice-notes', { file: content }, options));
  const report = reportOfRecord(file, data);
  return response.status === 200 && report.status === 'imported' ? { ...report, status: 'unchanged' } : report;
}
