import { readdir, readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

export type Encoding = 'br' | 'gzip' | 'identity';

const MEDIA_TYPES: Record<string, string> = {
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
};

const ENCODERS: Record<Encoding, (bytes: Buffer) => Promise<Buffer>> = {
  // The default quality takes forty times as long, for a tenth fewer bytes.
  br: (bytes) => promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } }),
  gzip: (bytes) => promisify(gzip)(bytes),
  identity: (bytes) => Promise.resolve(bytes),
};

/** The best of our encodings that an `Accept-Encoding` header allows. */
export function encodingFor(header = ''): Encoding {
  const accepted = header.split(',').filter((entry) => !/;\s*q=0(\.0*)?\s*$/.test(entry));
  const names = accepted.map((entry) => entry.replace(/;.*/, '').trim().toLowerCase());
  return (['br', 'gzip'] as const).find((name) => names.includes(name)) ?? 'identity';
}

/** The page's built files. Each is read and compressed when first asked for, so neither a build nor a start waits. */
export class PageAssets {
  private names: string[] | undefined;
  private readonly encoded = new Map<string, Buffer>();

  constructor(private readonly folder: string) {}

  /** Only a name in the folder's own listing reaches the file system. */
  async read(name: string, encoding: Encoding): Promise<{ mediaType: string; bytes: Buffer } | undefined> {
    this.names ??= await readdir(this.folder);
    if (!this.names.includes(name)) return undefined;
    const key = `${encoding} ${name}`;
    const bytes = this.encoded.get(key) ?? (await ENCODERS[encoding](await readFile(join(this.folder, name))));
    this.encoded.set(key, bytes);
    return { mediaType: MEDIA_TYPES[extname(name)] ?? 'application/octet-stream', bytes };
  }
}
