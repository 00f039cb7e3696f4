/** A file as a client sent it. Its name and type are the client's claims. */
export interface Upload {
  content: Buffer;
  fileName: string;
  mediaType: string;
}

export interface Download {
  fileName: string;
  mediaType: string;
  /** Unknown for a file that is written as it is sent. */
  size?: number;
  pieces: AsyncIterable<Buffer | string>;
}
