import type { Holding } from '@edgeai/messaging';
import { type Note, noteSchema } from './note';

/** The notes of the other workers. Each is kept until it lapses, so their slots stay taken if the board is emptied. */
export class BoardMirror {
  private readonly entries = new Map<string, { revision: number; note: Note; expiresAt: number }>();

  /** Gives the note unless it is an old one. */
  take({ holder, revision, leases, note: text, expiresInMs }: Holding): Note | undefined {
    if (revision <= (this.entries.get(holder)?.revision ?? 0)) return undefined;
    const posted = noteSchema.parse(JSON.parse(text));
    // A note lists a claim both as a run and as a waiter, since it is written before the board decides.
    const note = {
      ...posted,
      runs: posted.runs.filter(({ id }) => id in leases),
      lines: posted.lines.map((line) => ({ ...line, waiters: line.waiters.filter(({ id }) => !(id in leases)) })),
    };
    this.entries.set(holder, { revision, note, expiresAt: Date.now() + expiresInMs });
    return note;
  }

  notes(): [holder: string, note: Note][] {
    const now = Date.now();
    for (const [holder, { expiresAt }] of this.entries) if (expiresAt <= now) this.entries.delete(holder);
    return [...this.entries].map(([holder, { note }]) => [holder, note]);
  }
}
