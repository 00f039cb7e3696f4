import { PassThrough, Readable } from 'node:stream';

export type AddEntry = (path: string, read: () => AsyncIterable<Buffer | string> | Iterable<string>) => void;

/** Each entry is read only when its turn comes, and no faster than the reader takes it. An entry may add others. */
export async function* writeZip(fill: (add: AddEntry) => void): AsyncGenerator<Buffer> {
  const zip = new (await import('yazl')).default.ZipFile();
  const output = new PassThrough();
  const fail = (error: Error): void => void output.destroy(error);
  zip.on('error', fail).outputStream.pipe(output);
  let unread = 0;
  let source: Readable | undefined;
  fill((path, read) => {
    unread++;
    zip.addReadStreamLazy(path, { mode: 0o100600 }, (give) => {
      source = Readable.from(read(), { objectMode: false }).on('error', fail);
      source.on('end', () => --unread === 0 && zip.end());
      give(null, source);
    });
  });
  try {
    yield* output as AsyncIterable<Buffer>;
  } finally {
    source?.destroy();
  }
}
