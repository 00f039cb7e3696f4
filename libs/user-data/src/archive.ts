import { buffer } from 'node:stream/consumers';
import { DomainError, hasCode } from '@edgeai/errors';
import { z } from 'zod';
import { FORMAT, KIND, MANIFEST } from './manifest';
import { readLine } from './read-line';
import { skip } from './section';
import { type Source, ZipReader } from './zip/zip-reader';

const MAX_MANIFEST_BYTES = 1024 * 1024;
const manifestSchema = z.object({ kind: z.literal(KIND), format: z.int().min(1) });

function notAnExport(fault: string, cause?: unknown): DomainError {
  const message = `${fault} Send the file that GET /api/me/export gave.`;
  return new DomainError('unreadable_file', message, { cause });
}

/** An export that is whole, and of a format that this version reads. */
export class Archive {
  private readonly taken = new Set<string>();

  private constructor(
    private readonly zip: ZipReader,
    /** Not empty when it was unpacked into a folder, and that folder was packed again. */
    private readonly folder: string,
  ) {}

  static async open(source: Source): Promise<Archive> {
    const zip = await ZipReader.open(source);
    const paths = [...zip.entries.keys()];
    const path = zip.entries.has(MANIFEST) ? MANIFEST : paths.find((each) => each.replace(/^[^/]+\//, '') === MANIFEST);
    if (path === undefined) throw notAnExport(`The zip file has no ${MANIFEST}.`);
    const archive = new Archive(zip, path.slice(0, -MANIFEST.length));
    const format = await archive.format();
    if (format > FORMAT) {
      const message = `The export is in format ${format}, and this version of EdgeAI reads up to format ${FORMAT}. Upgrade EdgeAI. Nothing was imported.`;
      throw new DomainError('unreadable_file', message);
    }
    await zip.verify();
    return archive;
  }

  /** The names of its files of JSON lines. */
  get parts(): string[] {
    return [...this.zip.entries.keys()]
      .flatMap((path) => (path.startsWith(this.folder) ? [path.slice(this.folder.length)] : []))
      .filter((path) => /^[^/]+\.jsonl$/.test(path));
  }

  /** Each file once, or many records could name one, and store far more than the archive unpacks to. */
  take(name: string, maxBytes = Infinity): AsyncIterable<Buffer> {
    const path = this.folder + name.normalize();
    const entry = this.zip.entries.get(path);
    if (!entry) throw skip('Its file is missing from the archive.');
    if (entry.uncompressedSize > maxBytes) throw skip(`Its file is larger than the limit of ${maxBytes / 2 ** 20} MB.`);
    if (this.taken.has(path)) throw skip('Its file belongs to another record.');
    this.taken.add(path);
    return this.zip.read(entry);
  }

  private async format(): Promise<number> {
    try {
      return manifestSchema.parse(readLine(await buffer(this.take(MANIFEST, MAX_MANIFEST_BYTES)))).format;
    } catch (error) {
      if (!(error instanceof z.ZodError || hasCode(error, 'invalid_request'))) throw error;
      throw notAnExport(`The zip file's ${MANIFEST} is damaged, or is not that of an EdgeAI export.`, error);
    }
  }
}
