/** When, and in which message, the user said something. */
export interface Occasion {
  at: number;
  turnId?: string;
  conversationId?: string;
  /** Stands in for the turn in telling a repeated request from a new one. */
  key?: string;
}

export type FactEvent = Occasion &
  (
    | { type: 'stated'; quote: string }
    | { type: 'confirmed' }
    /** It has no quote, which would keep the newer fact after that is forgotten. */
    | { type: 'retired'; by?: string }
  );

/** Oldest first, and never empty. */
export type History = readonly FactEvent[];

const MOST_EVENTS = 100;

export function isStale(history: History): boolean {
  return history.at(-1)?.type === 'retired';
}

/** When the user last stood by the fact, which decides between two that contradict each other. */
export function lastAffirmed(history: History): Occasion {
  const { at = 0, turnId, conversationId } = history.findLast(({ type }) => type !== 'retired') ?? {};
  return { at, turnId, conversationId };
}

export function hasOccasion(history: History, { turnId, key }: Occasion): boolean {
  return history.some(
    (event) => event.type !== 'retired' && (turnId ? event.turnId === turnId : key !== undefined && event.key === key),
  );
}

/** Conversations are learned from in the order they fall idle, so an event can arrive late. The first always stays. */
export function withEvent(history: History, event: FactEvent): History {
  const events = [...history, event].sort((one, other) => one.at - other.at);
  return events.length > MOST_EVENTS ? events.toSpliced(1, 1) : events;
}

/** An occasion that comes after all of these events, even if this machine's clock is behind. */
export function nowAfter(history: History): Occasion {
  return { at: Math.max(Date.now(), (history.at(-1)?.at ?? 0) + 1) };
}
