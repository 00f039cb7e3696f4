export type { DocumentFile, DocumentFormat, Extracted } from './document-file';
export { Extractor, type ExtractorOptions } from './extractor';
