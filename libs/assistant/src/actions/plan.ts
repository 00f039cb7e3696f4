import type { CalendarEvent, EventChanges, NewEvent } from '@edgeai/calendar';
import type { JournalEntry, NewJournalEntry } from '@edgeai/journal';
import type { Connection, ConnectionChanges, NewConnection } from '@edgeai/people';
import type { ToolCall } from '@edgeai/schemas';
import type { MemoryChange } from '../memory/memory-change';
import type { Books } from '../scene';

export type AnyRecord = Connection | CalendarEvent | JournalEntry;

/** One write. Each is safe to repeat. */
export type Step =
  | { do: 'create'; book: 'connections'; input: NewConnection }
  | { do: 'create'; book: 'calendar'; input: NewEvent }
  | { do: 'create'; book: 'journal'; input: NewJournalEntry }
  | { do: 'update'; book: 'connections'; id: string; changes: ConnectionChanges }
  | { do: 'update'; book: 'calendar'; id: string; changes: EventChanges }
  | { do: 'delete'; book: keyof Books; id: string }
  | { do: 'restore'; book: keyof Books; id: string; record: AnyRecord }
  | { do: 'cancel-instance'; book: 'calendar'; id: string; recurrenceId: string }
  | { do: 'move-instance'; book: 'calendar'; id: string; recurrenceId: string; start: string; end?: string };

export interface Plan {
  type: string;
  steps: Step[];
  /** In place of steps. */
  memory?: MemoryChange;
  /** In place of steps: tools of other servers. */
  calls?: ToolCall[];
  /** The question that asks for a confirmation. */
  offer: string;
  /** The reply once it is done. */
  report: string;
  /** The turn whose action this plan takes back. */
  undoes?: string;
}

/** How to take an action back. */
export interface Reversal {
  report: string;
  /** In place of changes: all that the turn did to memory is taken back. */
  takesBack?: boolean;
  changes: {
    book: keyof Books;
    id: string;
    /** Absent when the action created the record. */
    before?: AnyRecord;
    /** A digest of what the action left, to notice later edits. Absent when it deleted the record. */
    after?: string;
  }[];
}

/** A plan whose offer and report differ only in the verb: `['Add', 'Added']`. */
export function planOf(type: string, [verb, past]: [string, string], object: string, ...steps: Step[]): Plan {
  return { type, steps, offer: `${verb} ${object}?`, report: `${past} ${object}.` };
}
