export type { DocumentFile, DocumentFormat, Extracted } from './document-file';
export { Extractor, type ExtractorOptions } from './extractor';
export { frontMatter } from './markdown/front-matter';
export { decodeText } from './text/decode-text';
