import type { Schemas } from '@edgeai/client';
import { counted } from '../shared/counted';
import type { DateFormats } from '../shared/date-formats';
import { formatBytes } from '../shared/format-bytes';

const FORMATS = { pdf: 'PDF', docx: 'Word', html: 'HTML', markdown: 'Markdown', text: 'Text' };

export function documentFacts(document: Schemas['Document'], dates: DateFormats): string[] {
  const { format, fileName, pages, size, createdAt } = document;
  const kind = fileName === null ? 'Note' : format && FORMATS[format];
  return [kind, pages === null ? null : counted(pages, 'page'), formatBytes(size), dates.date(createdAt)].filter(
    (fact) => fact !== null,
  );
}
