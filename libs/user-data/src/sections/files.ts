import { buffer } from 'node:stream/consumers';
import { type DocumentFields, documentFormSchema, documentSchema, MAX_DOCUMENT_BYTES } from '@edgeai/documents';
import { newDocumentSchema } from '@edgeai/documents';
import { freeText } from '@edgeai/schemas';
import { digestOf } from '@edgeai/store';
import { audioTypeOf, MAX_VOICE_NOTE_BYTES, type VoiceNoteFields, voiceNoteSchema } from '@edgeai/voice';
import { z } from 'zod';
import { section, skip } from '../section';

const name = freeText(600);

const documentLine = documentSchema.pick({ title: true, createdAt: true, updatedAt: true }).extend({
  titleGiven: z.boolean(),
  fileName: name.nullable(),
  mediaType: name.optional(),
  encoding: documentFormSchema.shape.encoding,
  text: newDocumentSchema.shape.text.optional(),
  file: z.string().optional(),
});

export const documents = section<DocumentFields, z.infer<typeof documentLine>>({
  name: 'documents',
  collection: 'documents',
  isBulky: true,
  exported({ checkpoint, parts, edition, ...document }, id, { attach, store, userId }) {
    if (document.text !== undefined) return document;
    return {
      ...document,
      file: attach(id, document.fileName ?? '', () => store.blobs.read(userId, id, document.size)),
    };
  },
  schema: documentLine,
  async adopt({ text, file = '', ...given }, { userId, id, ...importing }) {
    const content = text ?? (await buffer(importing.file(file, MAX_DOCUMENT_BYTES)));
    return importing.documents.adopt(userId, id, given, content);
  },
});

const noteLine = voiceNoteSchema.omit({ id: true, mediaType: true, detail: true }).extend({
  fileName: name,
  language: name.nullable(),
  error: freeText(2000).nullable(),
  file: z.string(),
});

export const voiceNotes = section<VoiceNoteFields, z.infer<typeof noteLine>>({
  name: 'voice-notes',
  collection: 'voiceNotes',
  isBulky: true,
  exported: ({ dueAt, delays, failures, ...note }, id, { attach, store, userId }) => ({
    ...note,
    file: attach(id, note.fileName, () => store.blobs.read(userId, id, note.size)),
  }),
  schema: noteLine,
  async adopt({ file, ...note }, { userId, id, ...importing }) {
    const content = await buffer(importing.file(file, MAX_VOICE_NOTE_BYTES));
    const mediaType = audioTypeOf(content)?.mediaType;
    if (mediaType === undefined) throw skip('Its file is not WAV, MP3, M4A, OGG, WebM or FLAC audio.');
    const tries = { detail: null, dueAt: Date.now(), delays: 0, failures: 0 };
    const fields = { ...note, ...tries, mediaType, size: content.length, digest: await digestOf(content) };
    return importing.voiceNotes.records.adopt(userId, id, fields, content);
  },
});
