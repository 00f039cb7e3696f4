import type { Schemas } from '@edgeai/client';
import { counted } from '../output/counted';
import type { FileReport } from './file-report';

const STATUS = { ready: 'imported', queued: 'queued', failed: 'failed' } as const;

export function reportOfRecord(file: string, record: Schemas['Document'] | Schemas['VoiceNote']): FileReport {
  const { id, title, error } = record;
  const status = STATUS[record.status];
  if ('transcript' in record) return { file, kind: 'voice-note', id, status, detail: error ?? record.detail ?? title };
  const detail = error ?? (record.pages === null ? title : `${title}, ${counted(record.pages, 'page')}`);
  return { file, kind: 'document', id, status, detail, notes: record.warnings };
}
