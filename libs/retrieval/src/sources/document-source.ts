import { type DocumentFields, type Documents, PART_CHARACTERS, TITLE_CHARACTERS } from '@edgeai/documents';
import { hasCode } from '@edgeai/errors';
import type { DocumentFile, Extractor } from '@edgeai/extraction';
import { excerpt, type Section, type UserId } from '@edgeai/schemas';
import type { Kept, Stored } from '@edgeai/store';
import type { Description, Feed, Source, Step } from './source';

type Document = Kept<DocumentFields>;

const PARTS_A_STEP = 3;
/** The share of `progress` that reading the file stands for. The rest is indexing. */
const READING_SHARE = 0.1;
const PROGRESS_MILLISECONDS = 500;

function rounded(progress: number): number {
  return Math.floor(progress * 1000) / 1000;
}

/** Documents are read once, and then indexed a few parts at a time, so that a restart loses seconds of work. */
export class DocumentSource implements Source<Document> {
  readonly kind = 'documents';
  readonly feed: Feed<Document>;

  constructor(
    private readonly documents: Documents,
    private readonly extractor: Pick<Extractor, 'extract'>,
  ) {
    this.feed = documents.records.collection;
  }

  describe({ edition, title }: Document): Description {
    return { content: String(edition), title, context: title };
  }

  sections(userId: UserId, { id, document }: Stored<Document>, part: number): Promise<Section[]> {
    return this.documents.texts.part(userId, id, document.edition, part);
  }

  weight({ parts = 0, size }: Document): number {
    return parts > 1 ? PARTS_A_STEP * PART_CHARACTERS : Math.min(size, PART_CHARACTERS);
  }

  async prepare(userId: UserId, stored: Stored<Document>, signal: AbortSignal): Promise<Stored<Document> | undefined> {
    if (stored.document.parts !== undefined) return stored;
    let outcome: Partial<Document>;
    try {
      outcome = await this.read(userId, stored, signal);
    } catch (error) {
      if (!hasCode(error, 'unreadable_file', 'unreadable_data', 'not_found')) throw error;
      await this.documents.texts.delete(userId, stored.id);
      outcome = { status: 'failed', error: error.message, progress: 0, parts: 0 };
    }
    const read = await this.change(userId, stored, ({ titleGiven, title }) => ({
      ...outcome,
      title: titleGiven ? title : (outcome.title ?? title),
    }));
    if (!read) await this.purge(userId, stored.id);
    return read?.document.parts === undefined ? undefined : read;
  }

  step(userId: UserId, stored: Stored<Document>, collections: string): Step {
    const { document, version } = stored;
    const { checkpoint, parts = 0, status } = document;
    const goesOn = checkpoint?.version === version && checkpoint.collections === collections;
    const { run, nextPart: first } = goesOn ? checkpoint : { run: version, nextPart: 0 };
    const nextPart = Math.min(first + PARTS_A_STEP, parts);
    const isLast = nextPart === parts;
    const finish = async (): Promise<boolean> => {
      if (isLast) {
        const ready = status === 'queued' && ({ status: 'ready', progress: 1 } as const);
        return this.feed.settle(userId, stored, { ...document, ...ready, checkpoint: undefined });
      }
      const progress = status === 'queued' ? rounded(READING_SHARE + ((1 - READING_SHARE) * nextPart) / parts) : 1;
      const further = { ...document, progress, checkpoint: { version: version + 1, collections, run, nextPart } };
      return (await this.documents.records.collection.replace(userId, stored, further)) !== undefined;
    };
    return { run, parts: Array.from({ length: nextPart - first }, (_, at) => first + at), isLast, finish };
  }

  async purge(userId: UserId, id: string): Promise<void> {
    await Promise.all([this.documents.texts.delete(userId, id), this.documents.records.deleteFile(userId, id)]);
  }

  private async read(userId: UserId, stored: Stored<Document>, signal: AbortSignal): Promise<Partial<Document>> {
    const { id, document } = stored;
    const { text, fileName, mediaType, encoding, edition } = document;
    const file: DocumentFile =
      text === undefined
        ? {
            bytes: await this.documents.records.content(userId, id, document),
            fileName: fileName ?? undefined,
            mediaType,
            encoding,
          }
        : { bytes: Buffer.from(text), mediaType: 'text/markdown', encoding: 'utf-8' };
    if (edition > 1) await this.documents.texts.delete(userId, id);

    const writer = this.documents.texts.writer(userId, id, edition);
    let reportAt = Date.now() + PROGRESS_MILLISECONDS;
    const reports: Promise<unknown>[] = [];
    const onSections = (sections: Section[], fraction: number): void => {
      writer.add(sections);
      if (Date.now() < reportAt) return;
      reportAt = Date.now() + PROGRESS_MILLISECONDS;
      const report = this.change(userId, stored, () => ({ progress: rounded(fraction * READING_SHARE) }));
      // Progress is a courtesy. A store that fails it also fails the writes that count.
      reports.push(Promise.allSettled([report]));
    };
    const extraction = this.extractor.extract(file, onSections, signal);
    // Writes that are under way must end before anything clears up after them.
    const [parts] = await Promise.allSettled([extraction]).then(() => Promise.all([writer.end(), ...reports]));
    const { format, pages = null, warnings, title } = await extraction;
    return {
      parts,
      format,
      pages,
      warnings,
      progress: READING_SHARE,
      title: title && excerpt(title, TITLE_CHARACTERS),
    };
  }

  /** Leaves the record alone if its content has been replaced or read meanwhile. */
  private change(
    userId: UserId,
    { id, document }: Stored<Document>,
    changes: (current: Document) => Partial<Document>,
  ): Promise<Stored<Document> | undefined> {
    return this.documents.records.collection.update(userId, id, (current) =>
      current.edition === document.edition && current.parts === undefined
        ? { ...current, ...changes(current) }
        : undefined,
    );
  }
}
