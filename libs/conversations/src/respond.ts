import type { Chat, EvidenceRequest, Hit, Intent, SearchRequest, UserId } from '@edgeai/schemas';
import type { Reply, ToolEvent } from './command';
import type { TurnOptions } from './turn-options';

/** An earlier turn of the conversation that got an answer, or part of one. */
export interface Exchange {
  turnId?: string;
  message: string;
  reply: string;
  intent: Intent;
  hadSources?: boolean;
  hadImages?: boolean;
  /** The user has had what it says forgotten. */
  isForgotten?: boolean;
  memo?: unknown;
}

/** An earlier turn that changed data. */
export interface PastAction {
  turnId: string;
  inThisConversation: boolean;
  memo?: unknown;
}

export interface TurnInput {
  userId: UserId;
  turnId: string;
  conversationId: string;
  message: string;
  /** The zone named with the message, if any. */
  timeZone: string | undefined;
  sentAt: string;
  options: TurnOptions;
  /** Nobody is there to say whether a message that only looks like an order is one. */
  isUnattended?: boolean;
  /** Those of this turn or of one in the history, unless they have expired. */
  loadImages: (turnId: string) => Promise<string[]>;
  /** Fires when the turn is cancelled or overdue. */
  signal: AbortSignal;
  /** Oldest first. */
  history: Exchange[];
  /** Set when an earlier run committed to a change and did not finish. */
  plan: unknown;
  /** The user's latest actions in all conversations, newest first. */
  recentActions: () => Promise<PastAction[]>;
  chat: Chat;
  /** Gives undefined when search cannot be had in time, as an answer can do without it. */
  findEvidence: (request: EvidenceRequest) => Promise<Hit[] | undefined>;
  search: (request: SearchRequest) => Promise<Hit[]>;
  onTool: (event: ToolEvent) => void;
  onIntent: (intent: Intent) => void;
  onText: (text: string) => void;
  /** Must come before any write. It gives the plan to carry out, and throws if the turn was cancelled first. */
  commit: (plan: unknown) => Promise<unknown>;
}

export type Response = Pick<Reply, 'reply' | 'intent'> &
  Partial<
    Pick<Reply, 'action' | 'data' | 'sources' | 'output' | 'recalled' | 'toolCalls' | 'clientCalls' | 'finishReason'>
  > & {
    memo?: unknown;
  };

/** Whatever answers messages. It may be called more than once for a turn. */
export type Respond = (input: TurnInput) => Promise<Response>;
