export { AccountExport } from './account-export';
export { AccountImport } from './account-import';
export { Eraser } from './eraser';
export { type AccountImportResult, accountImportResultSchema } from './import-report';
export { MAX_ARCHIVE_BYTES } from './limits';
export type { Shelves } from './section';
