import { DomainError } from '@edgeai/errors';
import { type Download, excerpt, mapPage, type Page, type PageQuery, type Upload, type UserId } from '@edgeai/schemas';
import { digestOf, FileRecords, type Store } from '@edgeai/store';
import { audioTypeOf } from './audio-type';
import { type VoiceNote, type VoiceNoteChanges, type VoiceNoteFields, type VoiceNoteForm } from './voice-note';
import { voiceNoteSchema } from './voice-note';

function presented(record: object): VoiceNote {
  return voiceNoteSchema.parse(record);
}

function changed(current: VoiceNoteFields, changes: VoiceNoteChanges): Partial<VoiceNoteFields> {
  const { title = current.title, recordedAt = current.recordedAt, transcript } = changes;
  if (typeof transcript !== 'string') return { title, recordedAt };
  return { title, recordedAt, transcript, status: 'ready', detail: null, error: null };
}

export class VoiceNotes {
  readonly records: FileRecords<VoiceNoteFields, 'dueAt' | 'parkedSince'>;

  constructor(store: Store) {
    this.records = new FileRecords<VoiceNoteFields, 'dueAt' | 'parkedSince'>(store, 'voice note', {
      name: 'voiceNotes',
      keys: {
        dueAt: { kind: 'number', of: ({ status, dueAt }) => (status === 'queued' ? dueAt : null) },
        parkedSince: {
          kind: 'number',
          of: ({ status, dueAt, createdAt }) => (status === 'queued' && dueAt === null ? Date.parse(createdAt) : null),
        },
      },
      indexes: [
        { keys: ['dueAt'] },
        { keys: ['dueAt'], acrossUsers: true },
        { keys: ['parkedSince'], acrossUsers: true },
      ],
      followed: ({ transcript }) => transcript || null,
    });
  }

  /** The same file again gives the first note, and has it transcribed again if it failed. */
  async upload(
    userId: UserId,
    { content, fileName }: Upload,
    form: VoiceNoteForm,
    detail: string | null,
  ): Promise<{ record: VoiceNote; isNew: boolean }> {
    const { mediaType } = audioTypeOf(content) ?? {};
    if (mediaType === undefined) {
      throw new DomainError('unsupported_media_type', 'The file is not WAV, MP3, M4A, OGG, WebM or FLAC audio.');
    }
    const language = form.language ?? null;
    const queued = {
      status: 'queued',
      detail,
      error: null,
      language,
      dueAt: Date.now(),
      delays: 0,
      failures: 0,
    } as const;
    const { title = excerpt(fileName, 500), recordedAt = new Date().toISOString() } = form;
    const file = { fileName, mediaType, size: content.length, digest: await digestOf(content) };
    const fields = { ...queued, ...file, title, recordedAt, transcript: null, durationSeconds: null };
    const { record, isNew } = await this.records.add(userId, fields, content);
    const standing = record.status === 'failed' ? await this.records.update(userId, record.id, () => queued) : record;
    return { record: presented(standing), isNew };
  }

  async get(userId: UserId, id: string): Promise<VoiceNote> {
    return presented(await this.records.get(userId, id));
  }

  /** Newest first. */
  async list(userId: UserId, page: PageQuery): Promise<Page<VoiceNote>> {
    return mapPage(await this.records.find(userId, { ...page, orderBy: 'createdAt', descending: true }), presented);
  }

  /** A transcript that the user gives stands, even if the server's arrives later. */
  async update(userId: UserId, id: string, changes: VoiceNoteChanges): Promise<VoiceNote> {
    return presented(await this.records.update(userId, id, (current) => changed(current, changes)));
  }

  /** Makes the notes due that waited for a server to be configured. */
  async releaseParked(): Promise<void> {
    const { collection } = this.records;
    for await (const { userId, id } of collection.locate('parkedSince')) {
      await collection.update(userId, id, (note) => ({ ...note, dueAt: Date.now(), detail: null }));
    }
  }

  delete(userId: UserId, id: string): Promise<void> {
    return this.records.delete(userId, id);
  }

  async download(userId: UserId, id: string): Promise<Download> {
    const note = await this.records.get(userId, id);
    const { fileName, mediaType, size } = note;
    return { fileName, mediaType, size, pieces: this.records.pieces(userId, id, note) };
  }
}
