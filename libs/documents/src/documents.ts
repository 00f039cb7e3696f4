import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { DomainError, hasCode } from '@edgeai/errors';
import { type Download, excerpt, invalidRequest, type Page, type PageQuery, type Upload } from '@edgeai/schemas';
import type { RecordFields, UserId } from '@edgeai/schemas';
import { digestOf, FileRecords, type Kept, type Store } from '@edgeai/store';
import { type Document, type DocumentChanges, type DocumentFields, type DocumentForm } from './document';
import { documentSchema, type NewDocument, TITLE_CHARACTERS } from './document';
import { DocumentTexts } from './document-texts';

/** A record can hold a megabyte of text, so a long list is read a little at a time. */
const READ_AT_ONCE = 25;

const MEDIA_TYPES = {
  pdf: 'application/pdf',
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  html: 'text/html',
  markdown: 'text/markdown',
  text: 'text/plain',
};

const unread = {
  status: 'queued',
  progress: 0,
  error: null,
  warnings: [] as string[],
  format: null,
  pages: null,
  parts: undefined,
  checkpoint: undefined,
} as const;

type ExportedDocument = Pick<
  Kept<DocumentFields>,
  'title' | 'titleGiven' | 'fileName' | 'mediaType' | 'encoding' | 'createdAt' | 'updatedAt'
>;

function presented(record: DocumentFields & RecordFields): Document {
  return documentSchema.parse(record);
}

function typed(title: string, text: string): Pick<DocumentFields, 'title' | 'text' | 'digest' | 'size'> {
  const digest = createHash('sha256')
    .update(JSON.stringify([title, text]))
    .digest('hex');
  return { title, text, digest, size: Buffer.byteLength(text) };
}

function changed(current: DocumentFields, { title = current.title, text }: DocumentChanges): Partial<DocumentFields> {
  const titleGiven = current.titleGiven || title !== current.title;
  if (current.text === undefined) {
    if (text === undefined) return { title, titleGiven };
    throw invalidRequest({ field: 'text', message: 'cannot be changed in a document that is a file; upload another' });
  }
  const rewritten = text !== undefined && text !== current.text && { ...unread, edition: current.edition + 1 };
  return { ...typed(title, text ?? current.text), titleGiven, ...rewritten };
}

/** A user's documents as they were given. The rag worker reads and indexes them. */
export class Documents {
  readonly records: FileRecords<DocumentFields, never>;
  readonly texts: DocumentTexts;

  constructor(store: Store) {
    this.texts = new DocumentTexts(store);
    this.records = new FileRecords<DocumentFields, never>(store, 'document', {
      name: 'documents',
      keys: {},
      indexes: [],
      followed: ({ edition, title }) => `${edition} ${title}`,
    });
  }

  async create(userId: UserId, { title, text }: NewDocument): Promise<{ record: Document; isNew: boolean }> {
    const firstLine = /[^\s#].*/.exec(text)?.[0] ?? text;
    const fields = {
      ...unread,
      ...typed(title ?? excerpt(firstLine.slice(0, 200), 80), text),
      fileName: null,
      edition: 1,
    };
    const { record, isNew } = await this.records.add(userId, { ...fields, titleGiven: title !== undefined });
    return { record: presented(record), isNew };
  }

  /** The same file again gives the first document, and has it read again if it failed. */
  async upload(userId: UserId, upload: Upload, form: DocumentForm): Promise<{ record: Document; isNew: boolean }> {
    const { content, fileName, mediaType } = upload;
    const given = { fileName, mediaType, encoding: form.encoding };
    const title = form.title ?? excerpt(fileName, TITLE_CHARACTERS);
    const fields = { ...unread, ...given, title, titleGiven: form.title !== undefined, edition: 1 };
    const file = { digest: await digestOf(content), size: content.length };
    const { record, isNew } = await this.records.add(userId, { ...fields, ...file }, content);
    const readAgain = record.status === 'failed' || (form.encoding ?? record.encoding) !== record.encoding;
    if (!readAgain) return { record: presented(record), isNew };
    const retried = await this.records.update(userId, record.id, ({ edition }) => ({
      ...unread,
      ...given,
      edition: edition + 1,
    }));
    return { record: presented(retried), isNew };
  }

  /** Adds an exported document under its id, to be read again here. False when the user has it already. */
  async adopt(userId: UserId, id: string, given: ExportedDocument, content: string | Buffer): Promise<boolean> {
    const fields: Kept<DocumentFields> =
      typeof content === 'string'
        ? { ...given, ...unread, edition: 1, ...typed(given.title, content) }
        : { ...given, ...unread, edition: 1, digest: await digestOf(content), size: content.length };
    return this.records.adopt(userId, id, fields, typeof content === 'string' ? undefined : content);
  }

  async get(userId: UserId, id: string): Promise<Document> {
    return presented(await this.records.get(userId, id));
  }

  /** Newest first. */
  async list(userId: UserId, { limit, cursor }: PageQuery): Promise<Page<Document>> {
    const query = { orderBy: 'createdAt', descending: true, limit: Math.min(limit, READ_AT_ONCE), cursor } as const;
    const { items, nextCursor } = await this.records.find(userId, query);
    const listed = items.map(({ text, ...record }) => presented(record));
    if (nextCursor === null || limit <= READ_AT_ONCE) return { items: listed, nextCursor };
    const rest = await this.list(userId, { limit: limit - READ_AT_ONCE, cursor: nextCursor });
    return { items: [...listed, ...rest.items], nextCursor: rest.nextCursor };
  }

  async update(userId: UserId, id: string, changes: DocumentChanges): Promise<Document> {
    try {
      return presented(await this.records.update(userId, id, (current) => changed(current, changes)));
    } catch (cause) {
      if (!hasCode(cause, 'duplicate')) throw cause;
      throw new DomainError('duplicate', 'Another document has this title and text already.', { cause });
    }
  }

  async delete(userId: UserId, id: string): Promise<void> {
    await this.records.delete(userId, id);
    await this.texts.delete(userId, id);
  }

  async download(userId: UserId, id: string): Promise<Download> {
    const record = await this.records.get(userId, id);
    const { text, size, format, fileName, title } = record;
    return {
      fileName: fileName ?? `${title}.md`,
      mediaType:
        text !== undefined ? 'text/markdown; charset=utf-8' : format ? MEDIA_TYPES[format] : 'application/octet-stream',
      size,
      pieces: text === undefined ? this.records.pieces(userId, id, record) : Readable.from([Buffer.from(text)]),
    };
  }

  /** A stretch of the text that was read from a document, with its headings. */
  async read(userId: UserId, id: string, from: number, length: number): Promise<{ text: string; hasMore: boolean }> {
    const { edition, parts, error } = await this.records.get(userId, id);
    if (parts === undefined) throw new DomainError('unreadable_file', error ?? 'The document has not been read yet.');
    let [text, skipped, heading]: [string, number, string | undefined] = ['', 0, undefined];
    for (let part = 0; part < parts && text.length <= length; part++) {
      for (const section of await this.texts.part(userId, id, edition, part)) {
        text += `${section.heading && section.heading !== heading ? `${section.heading}\n` : ''}${section.text}\n`;
        heading = section.heading;
      }
      const dropped = Math.min(text.length, from - skipped);
      [text, skipped] = [text.slice(dropped), skipped + dropped];
    }
    return { text: text.slice(0, length).trim(), hasMore: text.length > length };
  }

  async hasAny(userId: UserId): Promise<boolean> {
    return (await this.records.find(userId, { orderBy: 'createdAt', limit: 1 })).items.length > 0;
  }
}
