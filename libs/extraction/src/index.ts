export type { DocumentFile } from './document-file';
export { Extractor } from './extractor';
export { frontMatter } from './markdown/front-matter';
export { decodeText } from './text/decode-text';
