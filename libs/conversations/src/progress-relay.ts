import type { Progress } from './stream-position';
import { extendTranscript } from './transcript';
import type { Transcript } from './turn';
import type { TurnChannel } from './turn-channel';

/**
 * Numbers the progress of one run and puts it on the turn's channel. Nothing is sent until `open`: most turns end
 * within milliseconds, and followers make their events from the ending.
 */
export class ProgressRelay {
  transcript: Transcript = { run: Date.now(), events: 0, text: '' };
  isOpen = false;
  private readonly emitted: Progress[] = [];

  constructor(
    private readonly channel: TurnChannel,
    private readonly round: number,
    /** Followers get what the channel misses from the stored ending. */
    private readonly onLost: (error: unknown) => void,
  ) {}

  /** For a run that is about to wait for something slow. */
  open(): void {
    if (this.isOpen) return;
    this.isOpen = true;
    this.repeat(this.transcript.run, this.emitted.length);
  }

  emit(progress: Progress): void {
    if (progress.event !== 'intent') this.open();
    this.emitted.push(progress);
    const entry = { ...progress, round: this.round, run: this.transcript.run, sequence: this.emitted.length };
    this.transcript = extendTranscript(this.transcript, entry);
    if (this.isOpen) this.channel.append(entry).catch(this.onLost);
  }

  /** A `reset` takes back all that a client has, so a new run repeats the events that still hold. */
  rewind(events: number): void {
    if (this.emitted.length > events) this.repeat(Math.max(Date.now(), this.transcript.run + 1), events);
  }

  private repeat(run: number, events: number): void {
    this.transcript = { run, events: 0, text: '' };
    for (const progress of this.emitted.splice(0).slice(0, events)) this.emit(progress);
  }
}
