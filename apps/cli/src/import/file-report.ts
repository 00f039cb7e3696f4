import { oneLine } from '../output/printable';
import type { Kind } from './kinds';

export interface FileReport {
  file: string;
  kind?: Kind;
  /** `partial` left some records out, `queued` is stored and not yet read, and `planned` is from a dry run. */
  status: 'imported' | 'unchanged' | 'partial' | 'queued' | 'planned' | 'skipped' | 'failed';
  detail: string;
  /** What was left out, or read on an assumption. */
  notes?: string[];
  /** Of a document, a journal entry or a voice note. */
  id?: string;
  /** The server's own report. */
  result?: unknown;
}

const NOTES_SHOWN = 10;

export function fileReportText({ file, kind, status, detail, notes = [] }: FileReport): string {
  const more = notes.length > NOTES_SHOWN ? [`and ${notes.length - NOTES_SHOWN} more, which --json lists`] : [];
  const first = `${status.padEnd(11)}${oneLine(`${file}${kind ? ` (${kind})` : ''}${detail && `: ${detail}`}`)}`;
  return [first, ...[...notes.slice(0, NOTES_SHOWN), ...more].map((note) => `${' '.repeat(13)}${oneLine(note)}`)].join(
    '\n',
  );
}
