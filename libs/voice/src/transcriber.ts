import { hasCode } from '@edgeai/errors';
import type { Transcribe } from '@edgeai/models';
import type { UserId } from '@edgeai/schemas';
import { audioTypeOf } from './audio-type';
import { NO_SERVER, type VoiceNoteFields } from './voice-note';
import type { VoiceNotes } from './voice-notes';

const MAX_FAILURES = 3;
const LONGEST_DELAY_MILLISECONDS = 5 * 60_000;

function later({ delays, failures }: VoiceNoteFields): number {
  return Date.now() + Math.min(1000 * 2 ** (delays + failures), LONGEST_DELAY_MILLISECONDS);
}

/** The inference worker's side of a voice note. A server that is away is waited for, however long that takes. */
export class Transcriber {
  constructor(
    private readonly notes: VoiceNotes,
    private readonly transcribe: Transcribe | undefined,
  ) {}

  async run(userId: UserId, id: string, signal: AbortSignal): Promise<void> {
    const { collection } = this.notes.records;
    const note = (await collection.get(userId, id))?.document;
    if (note?.status !== 'queued') return;
    const outcome = await this.attempt(userId, id, note, signal);
    await collection.update(userId, id, (current) =>
      current.status === 'queued' ? { ...current, ...outcome, updatedAt: new Date().toISOString() } : undefined,
    );
  }

  /** For when the worker starts: notes that waited for a server to be configured become due if one now is. */
  async releaseParked(): Promise<void> {
    if (this.transcribe) await this.notes.releaseParked();
  }

  private async attempt(
    userId: UserId,
    id: string,
    note: VoiceNoteFields,
    signal: AbortSignal,
  ): Promise<Partial<VoiceNoteFields>> {
    if (!this.transcribe) return { detail: NO_SERVER, dueAt: null };
    try {
      const content = await this.notes.records.content(userId, id, note);
      // The server may log the name, so it never gets the user's own.
      const audio = {
        content,
        mediaType: note.mediaType,
        fileName: `audio.${audioTypeOf(content)?.extension ?? 'bin'}`,
      };
      const { text, language, durationSeconds } = await this.transcribe(audio, note.language ?? undefined, signal);
      return { status: 'ready', detail: null, transcript: text, language, durationSeconds };
    } catch (error) {
      if (hasCode(error, 'model_unavailable'))
        return { detail: error.message, delays: note.delays + 1, dueAt: later(note) };
      if (hasCode(error, 'model_failed') && note.failures + 1 < MAX_FAILURES) {
        return { detail: error.message, failures: note.failures + 1, dueAt: later(note) };
      }
      if (!hasCode(error, 'model_failed', 'unreadable_file', 'unreadable_data', 'not_found')) throw error;
      return { status: 'failed', detail: null, error: error.message };
    }
  }
}
