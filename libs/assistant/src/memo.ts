import type { Draft, Question } from './actions/draft';
import type { Plan, Reversal } from './actions/plan';

export interface EventReference {
  id: string;
  recurrenceId: string | null;
}

/** What "she" and "it" mean. It holds only ids, since it is carried into turns that may be stored unsealed. */
export interface Focus {
  personId?: string;
  event?: EventReference;
}

export type Pending = { askedAt: string } & (
  | { draft: Draft; question: Question }
  /** `wider` is what the answer "all" chooses instead. */
  | { plan: Plan; wider?: Plan }
);

/** What one turn leaves for later ones. It is stored with the turn, so a change to it is a change of format. */
export interface Memo {
  focus: Focus;
  /** A question that the very next message may answer. */
  pending?: Pending;
  reversal?: Reversal;
  /** The turn whose action this one took back. */
  undid?: string;
  /** The facts that the reply named, for "forget that" and "that's right". */
  facts?: string[];
  /** This turn had something forgotten. */
  forgot?: boolean;
  /** This turn ran a tool that changes something elsewhere. */
  irreversible?: boolean;
}

export function memoOf(turn: { memo?: unknown } | undefined): Partial<Memo> {
  return turn?.memo ?? {};
}
