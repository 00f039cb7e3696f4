import type { Failure } from '@edgeai/errors';
import type { Intent } from '@edgeai/schemas';
import { z } from 'zod';
import type { Reply, ToolEvent } from './command';
import type { Ending, Turn } from './turn';

type TurnIds = Pick<Reply, 'turnId' | 'conversationId'>;

type Relayed = { event: 'token'; data: { text: string } } | { event: 'tool'; data: ToolEvent };

export type Progress = { event: 'intent'; data: Intent } | Relayed;

/** Progress as it is kept in the feed. Each run numbers its entries from 1. */
export type FeedEntry = Progress & { round: number; run: number; sequence: number };

type TurnEvent =
  | { event: 'intent'; data: Intent & TurnIds }
  | Relayed
  | { event: 'reset'; data: TurnIds }
  | { event: 'done'; data: Reply }
  | { event: 'error'; data: Failure };

export type NumberedEvent = TurnEvent & { id: string };

export const lastEventIdSchema = z
  .string()
  .regex(/^(\d{1,15}-\d{1,9}-\d{1,9}|0|)$/, 'must be the id of an event of this turn');

/**
 * How much of a turn one client has. An event's id is the position after it: the run, the entries delivered and the
 * characters delivered. So any replica can carry on from an id, and can do so from the store once the feed is gone.
 */
export class StreamPosition {
  private run: number;
  private sequence: number;
  private characters: number;
  private readonly ids: TurnIds;

  constructor({ id, conversationId }: Pick<Turn, 'id' | 'conversationId'>, lastEventId = '') {
    const [run = 0, sequence = 0, characters = 0] = lastEventId.split('-').map(Number);
    this.run = run;
    this.sequence = sequence;
    this.characters = characters;
    this.ids = { turnId: id, conversationId };
  }

  /** Gives nothing for an entry that was already delivered, was superseded, or comes after a gap. */
  advance(entry: FeedEntry): NumberedEvent[] {
    const restart = entry.run > this.run && entry.sequence === 1 ? this.switchTo(entry.run) : [];
    if (entry.run !== this.run || entry.sequence !== this.sequence + 1) return restart;
    return [...restart, this.deliver(entry, entry.sequence)];
  }

  /** Whatever the client still lacks, then the last event. */
  finish(ending: Ending): NumberedEvent[] {
    const events: NumberedEvent[] = [];
    if (ending.transcript) {
      const { run, intent, text, events: entries } = ending.transcript;
      if (run !== this.run) events.push(...this.switchTo(run));
      if (intent && this.sequence === 0) events.push(this.deliver({ event: 'intent', data: intent }, 1));
      const rest = text.slice(this.characters);
      // Numbered past the feed's last entry, so that resuming from it repeats none of them.
      if (rest !== '') events.push(this.deliver({ event: 'token', data: { text: rest } }, entries + 1));
    }
    if (ending.status !== 'done') return [...events, this.numbered({ event: 'error', data: ending.failure })];
    const { text: reply, intent } = ending.transcript;
    return [...events, this.numbered({ event: 'done', data: { ...this.ids, reply, intent, ...ending.details } })];
  }

  private switchTo(run: number): NumberedEvent[] {
    const hadEvents = this.sequence > 0;
    [this.run, this.sequence, this.characters] = [run, 0, 0];
    return hadEvents ? [this.numbered({ event: 'reset', data: this.ids })] : [];
  }

  private deliver(progress: Progress, sequence: number): NumberedEvent {
    this.sequence = sequence;
    if (progress.event === 'intent') return this.numbered({ event: 'intent', data: { ...progress.data, ...this.ids } });
    if (progress.event === 'tool') return this.numbered({ event: 'tool', data: progress.data });
    this.characters += progress.data.text.length;
    return this.numbered({ event: 'token', data: progress.data });
  }

  private numbered(event: TurnEvent): NumberedEvent {
    return { ...event, id: `${this.run}-${this.sequence}-${this.characters}` };
  }
}
