import type { JobClient, UnfinishedWork } from '@edgeai/messaging';
import type { UserId } from '@edgeai/schemas';
import type { VoiceNotes } from './voice-notes';

/** Queues the notes that are due. One that waits for a server to be configured is not, so it keeps no worker awake. */
export class TranscriptionQueue implements UnfinishedWork {
  constructor(
    private readonly notes: VoiceNotes,
    private readonly jobs: JobClient,
  ) {}

  locateUnfinished(): AsyncIterable<{ userId: UserId; id: string }> {
    return this.notes.records.collection.locate('dueAt', { dueAt: { lte: Date.now() } });
  }

  requeue(userId: UserId, id: string): Promise<void> {
    const options = {
      id: `voice-${id}`,
      caller: { userId, requestId: `voice-${id}` },
      priority: 'background',
    } as const;
    return this.jobs.revive('voice.transcribe', { id }, options);
  }

  countUnfinished(userId: UserId): Promise<number> {
    return this.notes.records.collection.count(userId, { dueAt: { gte: 0 } });
  }
}
