export type DocumentFormat = 'pdf' | 'docx' | 'html' | 'markdown' | 'text';

export interface DocumentFile {
  bytes: Uint8Array;
  /** A hint, like the media type. The content decides where it can. */
  fileName?: string;
  mediaType?: string;
  /** The user's explicit choice. Only a byte-order mark overrules it. */
  encoding?: string;
}

export interface Extracted {
  format: DocumentFormat;
  /** Only when the file has a credible one. */
  title?: string;
  pages?: number;
  encoding?: string;
  warnings: string[];
}
